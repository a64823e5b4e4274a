export default `
  -- Whether the draft will be published hidden from students. If null, it follows the problem that it was copied from.
  ALTER TABLE drafts ADD COLUMN hidden INTEGER;
`;
