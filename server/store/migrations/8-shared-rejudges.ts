export default `
  -- How many submissions to the problem a rejudge left out, because whoever asked for it may not read them.
  ALTER TABLE rejudges ADD COLUMN left_out INTEGER NOT NULL DEFAULT 0;

  -- The courses that a rejudge was asked for. Their instructors can all see it.
  CREATE TABLE rejudge_courses (
    rejudge_id INTEGER NOT NULL REFERENCES rejudges,
    course_id INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    PRIMARY KEY (rejudge_id, course_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX rejudge_courses_by_course ON rejudge_courses (course_id);

  INSERT INTO rejudge_courses
    SELECT DISTINCT r.id, a.course_id FROM rejudges r
    CROSS JOIN users u ON u.id = r.requested_by
    CROSS JOIN judgings j ON j.rejudge_id = r.id
    CROSS JOIN submissions s ON s.id = j.submission_id
    CROSS JOIN attempts a ON a.user_id = s.user_id AND a.problem = s.problem AND a.id = s.id
    WHERE (r.subject NOT LIKE 'assignment %' OR r.subject = 'assignment ' || a.assignment_id)
      AND (u.role = 'admin' OR a.course_id IN (SELECT course_id FROM course_staff WHERE user_id = u.id));
`;
