// Ends found by quickselect, four chains merged, then a scan: expected O(n). Four selections, three merges and the scan are each linear.
import { orient2d } from "geojudge";

function partition(a, lo, hi, p, cmp) {
  let l = lo,
    i = lo,
    r = hi;
  while (i < r) {
    const v = a[i],
      c = cmp(v, p);
    if (c < 0) {
      a[i++] = a[l];
      a[l++] = v;
    } else if (c > 0) {
      a[i] = a[--r];
      a[r] = v;
    } else i++;
  }
  return [l, r];
}
function select(a, lo, hi, k, cmp) {
  while (hi - lo > 1) {
    const [l, r] = partition(a, lo, hi, a[lo + Math.floor(Math.random() * (hi - lo))], cmp);
    if (k < l) hi = l;
    else if (k >= r) lo = r;
    else return;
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
export function solve(A, B) {
  const P = A.concat(B),
    cmp = (i, j) => lex(P[i], P[j]);
  const inOrder = (off, n) => {
    const pick = (k) => {
      const a = range(n).map((i) => off + i);
      select(a, 0, n, k, cmp);
      return a[k] - off;
    };
    const lo = pick(0),
      hi = pick(n - 1),
      u = [],
      v = [];
    for (let i = lo; i !== hi; i = (i + 1) % n) u.push(off + i);
    for (let i = hi; i !== lo; i = (i + 1) % n) v.push(off + i);
    return merge(u, v.reverse(), cmp);
  };
  return hull(P, merge(inOrder(0, A.length), inOrder(A.length, B.length), cmp));
}
