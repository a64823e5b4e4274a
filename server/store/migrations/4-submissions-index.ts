export default `
  -- Every row meets the condition. It keeps the index to queries that repeat it, or SQLite would look for one student's
  -- attempts among everyone's.
  DROP INDEX submissions_by_problem;
  CREATE INDEX submissions_by_problem ON submissions (problem, created_at, user_id) WHERE user_id > 0;
`;
