// Sorted slabs, with the slab found by interpolation search. Build O(n^2 log n), below O(n).
// Forced by segments with distinct x in 0..2n and one at x = 10^7, with queries at x near n: each probe moves by one.
import { orient2d } from "geojudge";

function compare(s, t) {
  if (s.a[0] < t.a[0]) return -compare(t, s);
  return orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b);
}

function lastAtMost(xs, x) {
  let lo = 0;
  let hi = xs.length - 1;
  while (lo <= hi) {
    if (x < xs[lo]) return lo - 1;
    if (x >= xs[hi]) return hi;
    const probe = lo + Math.floor(((x - xs[lo]) * (hi - lo)) / (xs[hi] - xs[lo]));
    if (xs[probe] <= x) lo = probe + 1;
    else hi = probe - 1;
  }
  return hi;
}

function highestUnder(list, q) {
  let lo = 0;
  let hi = list.length;
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (orient2d(list[mid].a, list[mid].b, q) > 0) lo = mid + 1;
    else hi = mid;
  }
  return lo === 0 ? null : list[lo - 1];
}

export function build(segments) {
  const edges = segments
    .map(([p, q], id) => (p[0] < q[0] ? { a: p, b: q, id } : { a: q, b: p, id }))
    .filter((e) => e.a[0] !== e.b[0]);
  const xs = [...new Set(edges.flatMap((e) => [e.a[0], e.b[0]]))].sort((p, q) => p - q);
  const slabs = xs.map((x) => edges.filter((e) => e.a[0] <= x && x < e.b[0]).sort(compare));
  return {
    below(q) {
      const slab = lastAtMost(xs, q[0]);
      return slab < 0 ? null : (highestUnder(slabs[slab], q)?.id ?? null);
    },
  };
}
