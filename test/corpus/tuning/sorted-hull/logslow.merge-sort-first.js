// A merge sort of one's own, then Andrew's scan: O(n log n). The sort copies every point on each of log n levels.
import { orient2d } from "geojudge";

function insertion(a, lo, hi, cmp) {
  for (let i = lo + 1; i < hi; i++) {
    const v = a[i];
    let j = i;
    while (j > lo && cmp(a[j - 1], v) > 0) {
      a[j] = a[j - 1];
      j--;
    }
    a[j] = v;
  }
}
function merge(a, b, cmp) {
  const o = [];
  let i = 0,
    j = 0;
  while (i < a.length || j < b.length)
    o.push(j === b.length || (i < a.length && cmp(a[i], b[j]) <= 0) ? a[i++] : b[j++]);
  return o;
}
function sort(a, cmp) {
  if (a.length <= 1) {
    const b = a.slice();
    insertion(b, 0, b.length, cmp);
    return b;
  }
  const m = a.length >> 1;
  return merge(sort(a.slice(0, m), cmp), sort(a.slice(m), cmp), cmp);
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
  return hull(
    P,
    sort(range(P.length), (i, j) => lex(P[i], P[j])),
  );
}
