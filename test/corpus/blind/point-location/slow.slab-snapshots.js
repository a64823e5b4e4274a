// Sweep with a sorted array, copied for every slab. Build O(n^2), locate O(log n).
// Forced by n long horizontal edges (i, i) to (n + i, i): 2n slabs that hold n/2 edges on average.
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

function position(list, edge) {
  let lo = 0;
  let hi = list.length;
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (compare(list[mid], edge) < 0) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}

function index(edges) {
  const xs = [...new Set(edges.flatMap((e) => [e.a[0], e.b[0]]))].sort((p, q) => p - q);
  const starts = xs.map(() => []);
  const ends = xs.map(() => []);
  for (const e of edges) {
    starts[lastAtMost(xs, e.a[0])].push(e);
    ends[lastAtMost(xs, e.b[0])].push(e);
  }
  const active = [];
  const slabs = xs.map((_, i) => {
    for (const e of ends[i]) active.splice(position(active, e), 1);
    for (const e of starts[i]) active.splice(position(active, e), 0, e);
    return active.slice();
  });
  return (q) => highestUnder(slabs[lastAtMost(xs, q[0])] ?? [], q);
}

export function build(points, halfEdges, faces) {
  const edges = halfEdges
    .map((h, i) => ({ a: points[h.origin], b: points[halfEdges[i ^ 1].origin], face: h.face }))
    .filter((e) => e.a[0] < e.b[0]);
  const edgeBelow = index(edges);
  return { locate: (q) => faces[edgeBelow(q)?.face ?? 0].name };
}
