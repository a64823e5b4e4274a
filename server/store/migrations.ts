/** The schema's history. A database's `user_version` counts those it has had. Add to the end; never edit one. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE users (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL UNIQUE,
    role TEXT NOT NULL CHECK (role IN ('student', 'instructor', 'admin')),
    password_hash TEXT NOT NULL,
    created_at INTEGER NOT NULL
  ) STRICT;

  -- Sessions, API tokens and one-time links. Only the hash of a secret is kept.
  CREATE TABLE credentials (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    secret_hash TEXT NOT NULL UNIQUE,
    user_id INTEGER REFERENCES users,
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
    judged_at INTEGER
  ) STRICT;
  CREATE UNIQUE INDEX judgings_that_count ON judgings (submission_id) WHERE counts;
  CREATE INDEX judgings_unfinished ON judgings (id) WHERE awaits IS NOT NULL;

  CREATE TABLE reports (
    judging_id INTEGER PRIMARY KEY REFERENCES judgings,
    report TEXT NOT NULL,
    explanation TEXT
  ) STRICT;

  CREATE VIEW results AS
    SELECT s.id, s.user_id, s.problem, s.created_at, j.id AS judging_id, j.awaits, j.verdict, j.steps,
           j.meter_version, j.problem_version, j.judged_at
    FROM submissions s JOIN judgings j ON j.submission_id = s.id AND j.counts;

  -- The next two tables are derived from results, and can be worked out again at any time.
  CREATE TABLE standings (
    user_id INTEGER NOT NULL REFERENCES users,
    problem TEXT NOT NULL,
    tries INTEGER NOT NULL,
    solved_at INTEGER,
    PRIMARY KEY (user_id, problem)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX standings_solved ON standings (problem, user_id) WHERE solved_at IS NOT NULL;

  CREATE TABLE records (
    user_id INTEGER NOT NULL REFERENCES users,
    problem TEXT NOT NULL,
    meter_version TEXT NOT NULL,
    problem_version TEXT NOT NULL,
    steps INTEGER NOT NULL,
    submitted_at INTEGER NOT NULL,
    PRIMARY KEY (user_id, problem, meter_version, problem_version)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX records_by_steps ON records (problem, meter_version, problem_version, steps);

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
  `,
];
