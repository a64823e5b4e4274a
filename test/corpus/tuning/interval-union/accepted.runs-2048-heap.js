// Runs of 2,048 by the built-in sort, merged through a heap, then sweep: O(n log n). The heap has at most n items and sees each interval once.
import { Heap } from "geojudge";

function sort(a, cmp) {
  const RUN = 2048,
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
export function solve(I) {
  let end = -Infinity,
    s = 0;
  for (const [a, b] of sort(I, (p, q) => p[0] - q[0]))
    if (b > end) {
      s += b - Math.max(a, end);
      end = b;
    }
  return s;
}
