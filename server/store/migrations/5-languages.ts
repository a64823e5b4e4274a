export default `
  ALTER TABLE submissions ADD COLUMN language TEXT NOT NULL DEFAULT 'javascript';
`;
