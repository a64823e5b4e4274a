// Sort and prune along the best of several directions (the axes and normals of sampled segments). O(n^2):
// on n/4 concentric squares k = n, but Theta(n^2) pairs of projections overlap in every direction.
import { orient2d } from "geojudge";

function meet([a, b], [c, d]) {
  for (const t of [0, 1]) {
    if (Math.max(a[t], b[t]) < Math.min(c[t], d[t]) || Math.max(c[t], d[t]) < Math.min(a[t], b[t])) return false;
  }
  return orient2d(a, b, c) * orient2d(a, b, d) <= 0 && orient2d(c, d, a) * orient2d(c, d, b) <= 0;
}

function project(segments, [x, y]) {
  const spans = segments.map(([a, b], id) => {
    const s = a[0] * x + a[1] * y,
      t = b[0] * x + b[1] * y;
    return { id, from: Math.min(s, t), to: Math.max(s, t), stop: 0 };
  });
  spans.sort((s, t) => s.from - t.from);
  let cost = 0;
  spans.forEach((span, i) => {
    let lo = i + 1,
      hi = spans.length;
    while (lo < hi) {
      const mid = (lo + hi) >> 1;
      if (spans[mid].from <= span.to) lo = mid + 1;
      else hi = mid;
    }
    span.stop = lo;
    cost += lo - i;
  });
  return { spans, cost };
}

export function solve(segments) {
  const directions = [
    [1, 0],
    [0, 1],
  ];
  for (let i = 0; i < 4; i++) {
    const [a, b] = segments[Math.floor(Math.random() * segments.length)];
    directions.push([a[1] - b[1], b[0] - a[0]]);
  }
  const { spans } = directions.map((d) => project(segments, d)).reduce((p, q) => (q.cost < p.cost ? q : p));
  const pairs = [];
  spans.forEach(({ id, stop }, i) => {
    for (let j = i + 1; j < stop; j++) {
      if (meet(segments[id], segments[spans[j].id])) pairs.push([id, spans[j].id]);
    }
  });
  return pairs;
}
