// Each of the fewer than 3n edges taken filters the whole pool of candidates. O(n^3).
import { orient2d } from "geojudge";

export function solve(points) {
  const pairs = [];
  points.forEach((a, i) => {
    for (let j = i + 1; j < points.length; j++) {
      const b = points[j];
      pairs.push({ i, j, a, b, length: (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 });
    }
  });
  pairs.sort((p, q) => p.length - q.length || p.i - q.i || p.j - q.j);
  const cross = ({ a, b }, { a: c, b: d }) =>
    orient2d(a, b, c) * orient2d(a, b, d) < 0 && orient2d(c, d, a) * orient2d(c, d, b) < 0;
  const hitsPoint = ({ a, b }) =>
    points.some((p) => orient2d(a, b, p) === 0 && (a[0] - p[0]) * (b[0] - p[0]) + (a[1] - p[1]) * (b[1] - p[1]) < 0);
  let pool = pairs.filter((pair) => !hitsPoint(pair));
  const edges = [];
  while (pool.length > 0) {
    const best = pool[0];
    edges.push([best.i, best.j]);
    pool = pool.filter((pair) => pair !== best && !cross(pair, best));
  }
  return edges;
}
