// Exact linear algebra for brute forces.

export const dotProduct = (u: readonly bigint[], v: readonly bigint[]): bigint =>
  u.reduce((sum, value, at) => sum + value * v[at], 0n);

/** Of the first three entries. */
export const crossProduct = (u: readonly bigint[], v: readonly bigint[]): bigint[] =>
  [1, 2, 0].map((at) => u[at] * v[(at + 1) % 3] - u[(at + 1) % 3] * v[at]);

/** For k rows of length k + 1, their signed minors: a vector orthogonal to all, and zero if they are dependent. */
export function orthogonalTo(rows: readonly (readonly bigint[])[]): bigint[] {
  if (rows.length === 1) return [rows[0][1], -rows[0][0]];
  return rows[0].map((_, column) => {
    const [first, ...rest] = rows.map((row) => row.toSpliced(column, 1));
    const minor = dotProduct(first, orthogonalTo(rest));
    return column % 2 === 0 ? minor : -minor;
  });
}
