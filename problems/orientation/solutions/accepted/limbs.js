// O(n), with no BigInt: long multiplication on digits of 18 bits.
const BASE = 2 ** 18;

/** @param {number} value */
const digits = (value) => [value % BASE, Math.trunc(value / BASE) % BASE, Math.trunc(value / BASE ** 2)];

/** @param {number[][][]} triples */
export function solve(triples) {
  return triples.map(([[ax, ay], [bx, by], [cx, cy]]) => {
    const [p, q, r, s] = [bx - ax, cy - ay, by - ay, cx - ax].map(digits);
    const columns = [0, 0, 0, 0, 0];
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) columns[i + j] += p[i] * q[j] - r[i] * s[j];
    // The sum is exact while it is small, and once it is too large for that, no later column can change its sign.
    const total = columns.reduceRight((sum, column) => sum * BASE + column);
    return ["right", "collinear", "left"][Math.sign(total) + 1];
  });
}
