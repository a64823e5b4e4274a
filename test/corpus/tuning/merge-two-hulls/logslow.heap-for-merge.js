// All corners through one heap, then Andrew's scan: O(n log n). Each of n pops costs Θ(log n).
import { Heap, orient2d } from "geojudge";

function sort(items, cmp) {
  const h = new Heap(cmp, items),
    o = [];
  while (h.size) o.push(h.pop());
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
  const P = A.concat(B);
  return hull(
    P,
    sort(range(P.length), (i, j) => lex(P[i], P[j])),
  );
}
