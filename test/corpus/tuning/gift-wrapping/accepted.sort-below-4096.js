// Built-in sort and scan up to 4,096 points, Jarvis's march above: O(n h). The small case is a constant, and each corner takes one pass.
import { orient2d } from "geojudge";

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
  if (P.length <= 4096)
    return hull(
      P,
      range(P.length).sort((i, j) => lex(P[i], P[j])),
    );
  let s = 0;
  for (let i = 1; i < P.length; i++) if (lex(P[i], P[s]) < 0) s = i;
  const o = [],
    far = (p, q) => Math.abs(p[0] - q[0]) + Math.abs(p[1] - q[1]);
  let p = s;
  do {
    o.push(p);
    let b = p;
    for (let i = 0; i < P.length; i++) if ((orient2d(P[p], P[b], P[i]) || far(P[p], P[b]) - far(P[p], P[i])) < 0) b = i;
    p = b;
  } while (lex(P[p], P[s]));
  return o;
}
