// Jarvis march through every boundary point (nearest on ties); flat ones are dropped afterwards. O(n^2) with h = 4:
// n distinct points on the sides of a square take one full pass each.
import { orient2d } from "geojudge";

const distance = (a, b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);

export function solve(points) {
  let lo = 0;
  let hi = 0;
  points.forEach((p, i) => {
    if ((p[0] - points[lo][0] || p[1] - points[lo][1]) < 0) lo = i;
    if ((p[0] - points[hi][0] || p[1] - points[hi][1]) > 0) hi = i;
  });
  if (lo === hi) return [lo];
  const corners = [];
  for (const [from, to, sign] of [
    [lo, hi, 1],
    [hi, lo, -1],
  ]) {
    const path = [from];
    for (let at = from; at !== to; ) {
      const a = points[at];
      let next = to;
      for (let i = 0; i < points.length; i++) {
        const p = points[i];
        if (sign * (p[0] - a[0] || p[1] - a[1]) <= 0) continue;
        const turn = orient2d(a, points[next], p);
        if (turn < 0 || (turn === 0 && distance(a, p) < distance(a, points[next]))) next = i;
      }
      path.push(next);
      at = next;
    }
    corners.push(from);
    for (let k = 1; k + 1 < path.length; k++) {
      if (orient2d(points[path[k - 1]], points[path[k]], points[path[k + 1]]) > 0) corners.push(path[k]);
    }
  }
  return corners;
}
