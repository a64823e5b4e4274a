export default `
  -- A recount judges an accepted submission on a newer version of its problem, for the board of fewest steps alone.
  ALTER TABLE judgings ADD COLUMN recount INTEGER NOT NULL DEFAULT 0;
  CREATE INDEX judgings_recounts ON judgings (submission_id) WHERE recount;
`;
