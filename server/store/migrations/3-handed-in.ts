export default `
  -- The courses that a submission was made for: those that had its problem set for its author at that moment. A row
  -- outlives its course, whose id is never used again.
  CREATE TABLE handed_in (
    submission_id INTEGER NOT NULL REFERENCES submissions,
    course_id INTEGER NOT NULL,
    PRIMARY KEY (submission_id, course_id)
  ) STRICT, WITHOUT ROWID;

  -- Where in the order of submissions a user first joined a course. It stays if they are removed.
  CREATE TABLE joinings (
    user_id INTEGER NOT NULL REFERENCES users,
    course_id INTEGER NOT NULL,
    after_submission INTEGER NOT NULL,
    PRIMARY KEY (user_id, course_id)
  ) STRICT, WITHOUT ROWID;

  -- Neither was recorded so far. Whatever counts now goes on counting, and a student joined just before the first of it.
  INSERT INTO handed_in SELECT DISTINCT id, course_id FROM attempts ORDER BY id;
  INSERT INTO joinings
    SELECT user_id, course_id, coalesce(
      (SELECT min(s.id) - 1 FROM submissions s CROSS JOIN handed_in h ON h.submission_id = s.id
       WHERE s.user_id = m.user_id AND h.course_id = m.course_id),
      (SELECT coalesce(max(id), 0) FROM submissions))
    FROM members m WHERE user_id IS NOT NULL;

  -- The submissions that a course may count: those made for it, and those made for no course since their author joined.
  CREATE VIEW course_work AS
    SELECT j.course_id, j.user_id, s.id
    FROM joinings j CROSS JOIN submissions s ON s.user_id = j.user_id
    WHERE EXISTS (SELECT 1 FROM handed_in h WHERE h.submission_id = s.id AND h.course_id = j.course_id)
       OR (s.id > j.after_submission AND NOT EXISTS (SELECT 1 FROM handed_in h WHERE h.submission_id = s.id));

  -- Of those, an assignment has the ones to its problems from its opening time on.
  DROP VIEW attempts;
  CREATE VIEW attempts AS
    SELECT m.course_id, a.id AS assignment_id, m.id AS member_id, m.name, m.user_id, p.problem, r.id, r.created_at,
           max(a.due_at, coalesce(e.due_at, 0)) AS due_at, r.verdict, r.last_stage, r.failed_test, r.veiled
    FROM members m
    CROSS JOIN assignments a ON a.course_id = m.course_id
    CROSS JOIN assignment_problems p ON p.assignment_id = a.id
    CROSS JOIN results r ON r.user_id = m.user_id AND r.problem = p.problem AND r.created_at >= a.opens_at
    LEFT JOIN extensions e ON e.assignment_id = a.id AND e.member_id = m.id
    WHERE EXISTS (SELECT 1 FROM course_work w WHERE w.course_id = m.course_id AND w.user_id = m.user_id AND w.id = r.id);

  -- The instructor who made a reset link.
  ALTER TABLE credentials ADD COLUMN issued_by INTEGER REFERENCES users;

  CREATE INDEX submissions_by_problem ON submissions (problem, created_at, user_id);

  -- Derived rows that are still to be worked out again.
  CREATE TABLE backlog (id INTEGER PRIMARY KEY, scope TEXT NOT NULL) STRICT;

  CREATE TABLE withdrawn_problems (problem TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
`;
