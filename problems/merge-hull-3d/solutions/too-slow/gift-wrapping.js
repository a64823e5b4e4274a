// O(nF): one pass over all points for each face.
import { orient3d } from "geojudge";

export function solve(points) {
  const n = points.length;
  function outermost(p, q) {
    let best = points.findIndex((point) => point !== p && point !== q);
    for (let i = best + 1; i < n; i++) {
      if (points[i] !== p && points[i] !== q && orient3d(p, q, points[best], points[i]) > 0) best = i;
    }
    return best;
  }
  // Turn a plane about the vertical line through the least point, or take the edge that lies on that line.
  const low = points.toSorted((p, q) => p[0] - q[0] || p[1] - q[1] || p[2] - q[2])[0];
  const overhead = points.findIndex((p) => p !== low && p[0] === low[0] && p[1] === low[1]);
  const stack = [points.indexOf(low), overhead >= 0 ? overhead : outermost(low, [low[0], low[1], low[2] + 1])];
  const closed = new Set();
  const faces = [];
  while (stack.length > 0) {
    const [b, a] = [stack.pop(), stack.pop()];
    if (closed.has(a * n + b)) continue;
    const c = outermost(points[a], points[b]);
    for (const key of [a * n + b, b * n + c, c * n + a]) closed.add(key);
    faces.push([a, b, c]);
    stack.push(b, a, c, b, a, c);
  }
  return faces;
}
