// Segment tree over x with a sorted list in each node: build O(n log² n), locate O(log² n). An edge is sorted in O(log n) lists, and a query binary searches log n lists.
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
export function build(P, H, faces) {
  const find = locator(
    H.map((h, i) => ({ a: P[h.origin], b: P[H[i ^ 1].origin], id: h.face })).filter((s) => s.a[0] < s.b[0]),
    1,
  );
  return { locate: (q) => faces[find(q)?.id ?? 0].name };
}
