// Segment tree over x with a sorted list in each node: build O(n log² n), within its bound, but below O(log² n). A query binary searches each of log n lists.
import { orient2d } from "geojudge";

const sort = (a, cmp) => a.slice().sort(cmp);
function first(lo, hi, test) {
  while (lo < hi) {
    const m = (lo + hi) >> 1;
    if (test(m)) hi = m;
    else lo = m + 1;
  }
  return lo;
}
// Segments are { a, b, id } with a left of b. A locator finds the highest one under q.
const above = (s, t) => (s.a[0] >= t.a[0] ? orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b) : -above(t, s));
const stops = (S) => [...new Set(S.flatMap((s) => [s.a[0], s.b[0]]))].sort((a, b) => a - b);
function locator(S, least) {
  const xs = stops(S),
    m = xs.length,
    lists = Array.from({ length: 2 * m }, () => []),
    slab = (x) => first(0, m, (i) => xs[i] > x) - 1;
  for (const s of S)
    for (let l = slab(s.a[0]) + m, r = slab(s.b[0]) + m; l < r; l >>= 1, r >>= 1) {
      if (l & 1) lists[l++].push(s);
      if (r & 1) lists[--r].push(s);
    }
  const sorted = lists.map((l) => sort(l, above));
  return (q) => {
    const k = slab(q[0]);
    let best = null;
    if (k >= 0)
      for (let t = k + m; t; t >>= 1) {
        const L = sorted[t],
          j = first(0, L.length, (i) => orient2d(L[i].a, L[i].b, q) < least);
        if (j && (!best || above(L[j - 1], best) > 0)) best = L[j - 1];
      }
    return best;
  };
}
export function build(segments) {
  const find = locator(
    segments.map(([a, b], id) => (a[0] < b[0] ? { a, b, id } : { a: b, b: a, id })).filter((s) => s.a[0] < s.b[0]),
    1,
  );
  return { below: (q) => find(q)?.id ?? null };
}
