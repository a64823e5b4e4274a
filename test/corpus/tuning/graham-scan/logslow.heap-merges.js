// Graham's scan with a merge sort that merges by pushing both halves through a heap: O(n log² n). Each of log n levels costs Θ(n log n).
import { Heap, orient2d } from "geojudge";

function sort(a, cmp) {
  if (a.length < 2) return a.slice();
  const m = a.length >> 1,
    h = new Heap(cmp),
    o = [];
  for (const v of sort(a.slice(0, m), cmp)) h.push(v);
  for (const v of sort(a.slice(m), cmp)) h.push(v);
  while (h.size) o.push(h.pop());
  return o;
}
const lex = (p, q) => p[0] - q[0] || p[1] - q[1];
export function solve(P) {
  let o = P[0];
  for (const p of P) if (lex(p, o) < 0) o = p;
  const h = [o];
  for (const p of sort(
    P.filter((p) => lex(p, o)),
    (p, q) => -orient2d(o, p, q) || lex(p, q),
  )) {
    while (h.length > 1 && orient2d(h[h.length - 2], h[h.length - 1], p) <= 0) h.pop();
    h.push(p);
  }
  let s = 0;
  h.forEach((p, i) => {
    const q = h[(i + 1) % h.length];
    s += Math.hypot(p[0] - q[0], p[1] - q[1]);
  });
  return s;
}
