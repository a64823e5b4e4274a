// Divide and conquer that rescans both half hulls: O(n log n). With all points corners each of log n levels is linear.
import { orient2d } from "geojudge";

const sort = (a, cmp) => a.slice().sort(cmp);
function merge(a, b, cmp) {
  const o = [];
  let i = 0,
    j = 0;
  while (i < a.length || j < b.length)
    o.push(j === b.length || (i < a.length && cmp(a[i], b[j]) <= 0) ? a[i++] : b[j++]);
  return o;
}
const range = (n) => Array.from({ length: n }, (_, i) => i);
const lex = (p, q) => p[0] - q[0] || p[1] - q[1];
function chain(P, ids, s) {
  const c = [];
  for (const i of ids) {
    if (c.length && !lex(P[c[c.length - 1]], P[i])) continue;
    while (c.length > 1 && s * orient2d(P[c[c.length - 2]], P[c[c.length - 1]], P[i]) <= 0) c.pop();
    c.push(i);
  }
  return c;
}
const hull = (P, ids) => chain(P, ids, 1).concat(chain(P, ids, -1).slice(1, -1).reverse());
export function solve(P) {
  const cmp = (i, j) => lex(P[i], P[j]);
  const go = (lo, hi) => {
    const m = (lo + hi) >> 1,
      ids =
        hi - lo <= 1
          ? sort(
              range(hi - lo).map((i) => lo + i),
              cmp,
            )
          : go(lo, m).concat(go(m, hi));
    return merge(chain(P, ids, 1), chain(P, ids, -1).slice(1, -1), cmp);
  };
  return hull(P, go(0, P.length));
}
