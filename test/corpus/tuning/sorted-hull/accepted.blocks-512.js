// Blocks of 512 are heapsorted and cut down to their hulls, then one scan: O(n). A block costs a constant, and the survivors are still in order.
import { orient2d } from "geojudge";

function sort(items, cmp) {
  const a = items.slice();
  const sift = (i, n) => {
    for (;;) {
      let c = 2 * i + 1;
      if (c >= n) return;
      if (c + 1 < n && cmp(a[c + 1], a[c]) > 0) c++;
      if (cmp(a[c], a[i]) <= 0) return;
      const t = a[c];
      a[c] = a[i];
      a[i] = t;
      i = c;
    }
  };
  for (let i = a.length >> 1; i >= 0; i--) sift(i, a.length);
  for (let n = a.length - 1; n > 0; n--) {
    const t = a[0];
    a[0] = a[n];
    a[n] = t;
    sift(0, n);
  }
  return a;
}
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
  const B = 512,
    cmp = (i, j) => lex(P[i], P[j]),
    all = range(P.length),
    keep = [];
  for (let i = 0; i < P.length; i += B) {
    const s = sort(all.slice(i, i + B), cmp);
    for (const v of merge(chain(P, s, 1), chain(P, s, -1).slice(1, -1), cmp)) keep.push(v);
  }
  return hull(P, keep);
}
