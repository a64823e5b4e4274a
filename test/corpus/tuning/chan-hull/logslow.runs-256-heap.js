// Sorts all points (runs of 256 merged through a heap), then scans: O(n log n). That is one log over the bound where h is constant.
import { Heap, orient2d } from "geojudge";

function sort(a, cmp) {
  const RUN = 256,
    h = new Heap((s, t) => cmp(s.run[s.at], t.run[t.at])),
    o = [];
  for (let i = 0; i < a.length; i += RUN) h.push({ run: a.slice(i, i + RUN).sort(cmp), at: 0 });
  while (h.size) {
    const s = h.pop();
    o.push(s.run[s.at++]);
    if (s.at < s.run.length) h.push(s);
  }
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
  return hull(
    P,
    sort(range(P.length), (i, j) => lex(P[i], P[j])),
  );
}
