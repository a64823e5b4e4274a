export default `
  CREATE TABLE drafts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    problem TEXT NOT NULL,
    owner INTEGER NOT NULL REFERENCES users,
    revision INTEGER NOT NULL DEFAULT 1,
    changed_at INTEGER NOT NULL,
    base_version INTEGER NOT NULL DEFAULT 0,
    published_revision INTEGER,
    -- The installed version that the draft was copied from.
    origin_problem TEXT,
    origin_version INTEGER,
    verified TEXT,
    UNIQUE (owner, problem)
  ) STRICT;

  CREATE TABLE draft_files (
    draft_id INTEGER NOT NULL REFERENCES drafts ON DELETE CASCADE,
    path TEXT NOT NULL,
    revision INTEGER NOT NULL,
    size INTEGER NOT NULL,
    sha256 TEXT NOT NULL,
    -- Null for a test or an image that the draft's origin holds.
    bytes BLOB,
    PRIMARY KEY (draft_id, path)
  ) STRICT;

  -- Problems that were published hidden, and that their authors have shown since.
  CREATE TABLE revealed_problems (problem TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

  -- What became of each problem in the folder that serve --problems names.
  CREATE TABLE folder_problems (id TEXT PRIMARY KEY, digest TEXT, version INTEGER, faults TEXT NOT NULL) STRICT;
`;
