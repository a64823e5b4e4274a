// Sorts all points, then divide and conquer with linear merges: O(n log n) on random clouds too. The recursion is within the bounds, but the sort is one log over the linear one.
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
function divide(P) {
  const cmp = (i, j) => lex(P[i], P[j]);
  const go = (lo, hi) => {
    const m = (lo + hi) >> 1,
      ids =
        hi - lo <= 8
          ? sort(
              range(hi - lo).map((i) => lo + i),
              cmp,
            )
          : go(lo, m).concat(go(m, hi));
    return merge(chain(P, ids, 1), chain(P, ids, -1).slice(1, -1), cmp);
  };
  return hull(P, go(0, P.length));
}
export function solve(P) {
  const ids = sort(range(P.length), (i, j) => lex(P[i], P[j]));
  return divide(ids.map((i) => P[i])).map((k) => ids[k]);
}
