// Segment tree over the slabs, with a sorted list at each node and no cascading. Locate O(log^2 n), build O(n log^2 n).
// Forced by n horizontal edges at distinct shuffled heights with random x-ranges: a node of width w holds about w edges,
// so a query makes log n binary searches of log n / 2 steps on average.
import { orient2d } from "geojudge";

function compare(s, t) {
  if (s.a[0] < t.a[0]) return -compare(t, s);
  return orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b);
}

function lastAtMost(xs, x) {
  let lo = 0;
  let hi = xs.length;
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (xs[mid] <= x) lo = mid + 1;
    else hi = mid;
  }
  return lo - 1;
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

function index(edges) {
  const xs = [...new Set(edges.flatMap((e) => [e.a[0], e.b[0]]))].sort((p, q) => p - q);
  const size = xs.length;
  const lists = Array.from({ length: 2 * size }, () => []);
  for (const e of edges) {
    let l = lastAtMost(xs, e.a[0]) + size;
    let r = lastAtMost(xs, e.b[0]) + size;
    for (; l < r; l >>= 1, r >>= 1) {
      if (l & 1) lists[l++].push(e);
      if (r & 1) lists[--r].push(e);
    }
  }
  for (const list of lists) list.sort(compare);
  return (q) => {
    const slab = lastAtMost(xs, q[0]);
    if (slab < 0) return null;
    let best = null;
    for (let node = slab + size; node > 0; node >>= 1) {
      const e = highestUnder(lists[node], q);
      if (e !== null && (best === null || compare(e, best) > 0)) best = e;
    }
    return best;
  };
}

export function build(points, halfEdges, faces) {
  const edges = halfEdges
    .map((h, i) => ({ a: points[h.origin], b: points[halfEdges[i ^ 1].origin], face: h.face }))
    .filter((e) => e.a[0] < e.b[0]);
  const edgeBelow = index(edges);
  return { locate: (q) => faces[edgeBelow(q)?.face ?? 0].name };
}
