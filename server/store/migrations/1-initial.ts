export default `
  CREATE TABLE users (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL UNIQUE,
    role TEXT NOT NULL CHECK (role IN ('student', 'instructor', 'admin')),
    password_hash TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    -- The user name or a nickname, or null to stay off the boards.
    public_name TEXT,
    public_key TEXT UNIQUE,
    disabled INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

  CREATE TABLE courses (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    title TEXT NOT NULL,
    time_zone TEXT NOT NULL,
    join_code TEXT UNIQUE
  ) STRICT;

  CREATE TABLE course_staff (
    course_id INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    user_id INTEGER NOT NULL REFERENCES users,
    PRIMARY KEY (course_id, user_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX course_staff_by_user ON course_staff (user_id);

  -- Real names are here and nowhere else. A roster makes a row with no user, and the student takes it.
  CREATE TABLE members (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    course_id INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    user_id INTEGER REFERENCES users,
    name TEXT NOT NULL,
    email TEXT NOT NULL,
    student_id TEXT NOT NULL,
    login TEXT NOT NULL,
    words TEXT NOT NULL,
    sort_key TEXT NOT NULL,
    -- Derived: the sum of their grades as classmates may know it.
    hundredths INTEGER NOT NULL DEFAULT 0,
    UNIQUE (user_id, course_id)
  ) STRICT;
  CREATE INDEX members_by_name ON members (course_id, sort_key);
  CREATE INDEX members_by_points ON members (course_id, hundredths DESC, user_id) WHERE user_id IS NOT NULL;

  CREATE TABLE assignments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    course_id INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    kind TEXT NOT NULL,
    title TEXT NOT NULL,
    notes TEXT NOT NULL,
    opens_at INTEGER NOT NULL,
    due_at INTEGER NOT NULL,
    closes_at INTEGER NOT NULL,
    late TEXT NOT NULL,
    slow_credit INTEGER NOT NULL,
    freezes_at INTEGER,
    thawed INTEGER NOT NULL DEFAULT 0,
    counterexamples INTEGER NOT NULL,
    editorials INTEGER NOT NULL,
    secret INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX assignments_by_course ON assignments (course_id, due_at);
  CREATE INDEX assignments_frozen ON assignments (course_id, freezes_at) WHERE freezes_at IS NOT NULL AND NOT thawed;
  CREATE INDEX assignments_secret ON assignments (closes_at) WHERE secret;

  CREATE TABLE assignment_problems (
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    problem TEXT NOT NULL,
    position INTEGER NOT NULL,
    points INTEGER NOT NULL,
    PRIMARY KEY (assignment_id, problem)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE extensions (
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    member_id INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
    due_at INTEGER NOT NULL,
    PRIMARY KEY (assignment_id, member_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX extensions_by_member ON extensions (member_id);

  -- Sessions, API tokens and one-time links. Only the hash of a secret is kept.
  CREATE TABLE credentials (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    secret_hash TEXT NOT NULL UNIQUE,
    user_id INTEGER REFERENCES users,
    member_id INTEGER UNIQUE REFERENCES members ON DELETE CASCADE,
    label TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    expires_at INTEGER,
    used_at INTEGER
  ) STRICT;
  CREATE INDEX credentials_by_user ON credentials (user_id, kind);
  CREATE INDEX credentials_by_expiry ON credentials (expires_at) WHERE expires_at IS NOT NULL;

  CREATE TABLE submissions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id INTEGER NOT NULL REFERENCES users,
    problem TEXT NOT NULL,
    created_at INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX submissions_by_user ON submissions (user_id, id);
  CREATE INDEX submissions_by_user_and_problem ON submissions (user_id, problem, id);

  -- Sources and reports have tables of their own, so that lists never page through them.
  CREATE TABLE sources (
    submission_id INTEGER PRIMARY KEY REFERENCES submissions,
    text TEXT NOT NULL
  ) STRICT;

  CREATE TABLE rejudges (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    subject TEXT NOT NULL,
    title TEXT NOT NULL,
    requested_by INTEGER NOT NULL REFERENCES users,
    created_at INTEGER NOT NULL,
    state TEXT NOT NULL
  ) STRICT;
  CREATE UNIQUE INDEX rejudges_open ON rejudges (requested_by, subject) WHERE state = 'open';

  -- One row each time a submission is judged. Exactly one of a submission's judgings counts.
  CREATE TABLE judgings (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    submission_id INTEGER NOT NULL REFERENCES submissions,
    counts INTEGER NOT NULL,
    priority TEXT NOT NULL,
    awaits TEXT CHECK (awaits IN ('report', 'explanation')),
    verdict TEXT,
    steps INTEGER,
    meter_version TEXT,
    problem_version TEXT,
    judged_at INTEGER,
    last_stage TEXT,
    failed_test TEXT,
    rejudge_id INTEGER REFERENCES rejudges,
    -- The judging that counted until this one was applied.
    replaces INTEGER REFERENCES judgings
  ) STRICT;
  CREATE UNIQUE INDEX judgings_that_count ON judgings (submission_id) WHERE counts;
  CREATE INDEX judgings_unfinished ON judgings (rejudge_id, id) WHERE awaits IS NOT NULL;
  CREATE INDEX judgings_by_rejudge ON judgings (rejudge_id) WHERE rejudge_id IS NOT NULL;

  CREATE TABLE reports (
    judging_id INTEGER PRIMARY KEY REFERENCES judgings,
    report TEXT NOT NULL,
    explanation TEXT
  ) STRICT;

  -- A result is veiled if its author submitted it to a problem of their contest between the freeze and the thaw.
  CREATE VIEW results AS
    SELECT s.id, s.user_id, s.problem, s.created_at, j.id AS judging_id, j.awaits, j.verdict, j.steps,
           j.meter_version, j.problem_version, j.judged_at, j.last_stage, j.failed_test,
           EXISTS (SELECT 1 FROM members m
                   CROSS JOIN assignments a ON a.course_id = m.course_id AND a.freezes_at <= s.created_at AND NOT a.thawed
                   CROSS JOIN assignment_problems p ON p.assignment_id = a.id AND p.problem = s.problem
                   WHERE m.user_id = s.user_id) AS veiled
    FROM submissions s CROSS JOIN judgings j ON j.submission_id = s.id AND j.counts;

  -- Whatever a student submits to an assignment's problem after it opens belongs to the assignment.
  CREATE VIEW attempts AS
    SELECT m.course_id, a.id AS assignment_id, m.id AS member_id, m.name, m.user_id, p.problem, r.id, r.created_at,
           max(a.due_at, coalesce(e.due_at, 0)) AS due_at, r.verdict, r.last_stage, r.failed_test, r.veiled
    FROM members m
    CROSS JOIN assignments a ON a.course_id = m.course_id
    CROSS JOIN assignment_problems p ON p.assignment_id = a.id
    CROSS JOIN results r ON r.user_id = m.user_id AND r.problem = p.problem AND r.created_at >= a.opens_at
    LEFT JOIN extensions e ON e.assignment_id = a.id AND e.member_id = m.id;

  -- The tables from here to the queue's are derived from results, and can be worked out again at any time.
  CREATE TABLE standings (
    user_id INTEGER NOT NULL REFERENCES users,
    problem TEXT NOT NULL,
    tries INTEGER NOT NULL,
    solved_at INTEGER,
    shown_at INTEGER,
    PRIMARY KEY (user_id, problem)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE solver_counts (problem TEXT PRIMARY KEY, solvers INTEGER NOT NULL) STRICT, WITHOUT ROWID;
  CREATE TRIGGER solver_added AFTER INSERT ON standings WHEN new.shown_at IS NOT NULL BEGIN
    INSERT INTO solver_counts VALUES (new.problem, 1) ON CONFLICT DO UPDATE SET solvers = solvers + 1;
  END;
  CREATE TRIGGER solver_removed AFTER DELETE ON standings WHEN old.shown_at IS NOT NULL BEGIN
    UPDATE solver_counts SET solvers = solvers - 1 WHERE problem = old.problem;
  END;

  -- The points that the scores were worked out with.
  CREATE TABLE worths (problem TEXT PRIMARY KEY, points INTEGER NOT NULL) STRICT, WITHOUT ROWID;

  CREATE TABLE scores (
    user_id INTEGER PRIMARY KEY REFERENCES users,
    points INTEGER NOT NULL,
    solved INTEGER NOT NULL,
    reached_at INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX scores_in_order ON scores (points DESC, reached_at);

  CREATE TABLE records (
    user_id INTEGER NOT NULL REFERENCES users,
    problem TEXT NOT NULL,
    meter_version TEXT NOT NULL,
    problem_version TEXT NOT NULL,
    steps INTEGER NOT NULL,
    submitted_at INTEGER NOT NULL,
    PRIMARY KEY (user_id, problem, meter_version, problem_version)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX records_by_steps ON records (problem, meter_version, problem_version, steps, submitted_at);

  CREATE TABLE grades (
    member_id INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
    assignment_id INTEGER NOT NULL,
    problem TEXT NOT NULL,
    hundredths INTEGER NOT NULL,
    -- The same without veiled results.
    shown INTEGER NOT NULL,
    outcome TEXT NOT NULL,
    penalty INTEGER NOT NULL,
    submission_id INTEGER NOT NULL,
    PRIMARY KEY (member_id, assignment_id, problem)
  ) STRICT, WITHOUT ROWID;

  -- The built-in queue.
  CREATE TABLE jobs (
    sequence INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    lane INTEGER NOT NULL,
    turn INTEGER NOT NULL,
    running INTEGER NOT NULL DEFAULT 0,
    tries INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX jobs_in_order ON jobs (lane, turn, sequence);

  CREATE TABLE job_contents (
    sequence INTEGER PRIMARY KEY REFERENCES jobs ON DELETE CASCADE,
    job TEXT NOT NULL
  ) STRICT;

  CREATE TABLE turns (
    lane INTEGER NOT NULL,
    owner INTEGER NOT NULL,
    turn INTEGER NOT NULL,
    PRIMARY KEY (lane, owner)
  ) STRICT, WITHOUT ROWID;
`;
