export default `
  -- How often the process that had a job died. "tries" now counts only the tries that failed with an error.
  ALTER TABLE jobs ADD COLUMN interruptions INTEGER NOT NULL DEFAULT 0;

  -- Earlier releases counted both as tries. The job gets the benefit of the doubt.
  UPDATE jobs SET interruptions = tries, tries = 0;
`;
