// Plain greedy sorted by Math.hypot, which rounds some equal lengths differently. O(n^3).
// Fails on [[2,3],[14,9],[2,8],[11,11]].
import { orient2d } from "geojudge";

export function solve(points) {
  const pairs = [];
  points.forEach((a, i) => {
    for (let j = i + 1; j < points.length; j++) {
      const b = points[j];
      pairs.push({ i, j, a, b, length: Math.hypot(a[0] - b[0], a[1] - b[1]) });
    }
  });
  pairs.sort((p, q) => p.length - q.length || p.i - q.i || p.j - q.j);
  const cross = ({ a, b }, { a: c, b: d }) =>
    orient2d(a, b, c) * orient2d(a, b, d) < 0 && orient2d(c, d, a) * orient2d(c, d, b) < 0;
  const hitsPoint = ({ a, b }) =>
    points.some((p) => orient2d(a, b, p) === 0 && (a[0] - p[0]) * (b[0] - p[0]) + (a[1] - p[1]) * (b[1] - p[1]) < 0);
  const taken = [];
  for (const pair of pairs) if (!taken.some((edge) => cross(pair, edge)) && !hitsPoint(pair)) taken.push(pair);
  return taken.map(({ i, j }) => [i, j]);
}
