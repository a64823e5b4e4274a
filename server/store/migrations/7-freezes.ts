export default `
  -- Boards and grades are worked out again for everyone with a hidden result, since the rule below is narrower.
  INSERT INTO backlog (scope)
    SELECT json_object('userId', user_id) FROM results WHERE veiled GROUP BY user_id;

  -- A frozen contest hides what its students submit to its problems from the freeze on. That includes submissions after its
  -- end, which would give the earlier ones away, unless they are made during another contest with the same problem.
  CREATE VIEW under_freeze AS
    SELECT m.course_id, a.id AS assignment_id, m.user_id, s.id AS submission_id
    FROM members m
    CROSS JOIN assignments a ON a.course_id = m.course_id AND a.freezes_at IS NOT NULL AND NOT a.thawed
    CROSS JOIN assignment_problems p ON p.assignment_id = a.id
    CROSS JOIN submissions s ON s.user_id = m.user_id AND s.problem = p.problem AND s.created_at >= a.freezes_at
    WHERE s.created_at < a.due_at OR NOT EXISTS (
      SELECT 1 FROM members own
      CROSS JOIN assignments later ON later.course_id = own.course_id AND later.kind = 'contest'
        AND later.opens_at <= s.created_at AND later.due_at > s.created_at
      CROSS JOIN assignment_problems shared ON shared.assignment_id = later.id AND shared.problem = s.problem
      WHERE own.user_id = s.user_id);

  -- Before a frozen contest or its roster changes, what it hides is copied here, and so stays hidden until it is unfrozen.
  CREATE TABLE kept_frozen (
    submission_id INTEGER NOT NULL REFERENCES submissions,
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    PRIMARY KEY (submission_id, assignment_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX kept_frozen_by_contest ON kept_frozen (assignment_id);

  CREATE TRIGGER keep_frozen_on_removal BEFORE DELETE ON members BEGIN
    INSERT INTO kept_frozen SELECT submission_id, assignment_id FROM under_freeze
      WHERE course_id = old.course_id AND user_id = old.user_id ON CONFLICT DO NOTHING;
  END;
  CREATE TRIGGER keep_frozen_on_unlinking BEFORE UPDATE OF user_id ON members BEGIN
    INSERT INTO kept_frozen SELECT submission_id, assignment_id FROM under_freeze
      WHERE course_id = old.course_id AND user_id = old.user_id ON CONFLICT DO NOTHING;
  END;

  -- "veiled" means hidden by a freeze, and an assignment's "thawed" means unfrozen.
  DROP VIEW results;
  CREATE VIEW results AS
    SELECT s.id, s.user_id, s.problem, s.created_at, j.id AS judging_id, j.awaits, j.verdict, j.steps,
           j.meter_version, j.problem_version, j.judged_at, j.last_stage, j.failed_test,
           EXISTS (SELECT 1 FROM under_freeze f WHERE f.user_id = s.user_id AND f.submission_id = s.id)
             OR EXISTS (SELECT 1 FROM kept_frozen k WHERE k.submission_id = s.id) AS veiled
    FROM submissions s CROSS JOIN judgings j ON j.submission_id = s.id AND j.counts;
`;
