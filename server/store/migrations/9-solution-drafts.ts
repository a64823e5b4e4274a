export default `
  -- What a user has in a problem's editor, and its earlier versions.
  CREATE TABLE solution_drafts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id INTEGER NOT NULL REFERENCES users,
    problem TEXT NOT NULL,
    kind TEXT NOT NULL,
    tab TEXT NOT NULL,
    sequence INTEGER NOT NULL,
    started_at INTEGER NOT NULL,
    saved_at INTEGER NOT NULL,
    language TEXT NOT NULL,
    text TEXT NOT NULL
  ) STRICT;
  CREATE INDEX solution_drafts_by_user ON solution_drafts (user_id, problem);

  -- Signs the CSRF tokens of logged-in users.
  INSERT INTO settings VALUES ('csrf-key', hex(randomblob(32)));
`;
