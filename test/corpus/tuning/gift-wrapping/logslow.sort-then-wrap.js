// Sorts to drop repeats and find the start, then Jarvis's march: O(n log n + n h). Where h is constant the sort is one log over the bound, beside the wrapping.
import { orient2d } from "geojudge";

const range = (n) => Array.from({ length: n }, (_, i) => i);
const lex = (p, q) => p[0] - q[0] || p[1] - q[1];
export function solve(P) {
  const ids = range(P.length)
    .sort((i, j) => lex(P[i], P[j]))
    .filter((v, i, a) => !i || lex(P[v], P[a[i - 1]]));
  const o = [],
    far = (p, q) => Math.abs(p[0] - q[0]) + Math.abs(p[1] - q[1]);
  let p = ids[0];
  do {
    o.push(p);
    let b = p;
    for (const i of ids) if ((orient2d(P[p], P[b], P[i]) || far(P[p], P[b]) - far(P[p], P[i])) < 0) b = i;
    p = b;
  } while (p !== ids[0]);
  return o;
}
