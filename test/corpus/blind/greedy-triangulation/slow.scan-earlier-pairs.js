// Each pair scans all earlier pairs for a taken one that crosses it, stopping at the first. O(n^4): on two small,
// far-apart arcs that bulge towards each other, the n^2/4 long pairs each pass all the ~n^2/4 short ones first.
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
  const taken = new Uint8Array(pairs.length);
  pairs.forEach((pair, k) => {
    for (let t = 0; t < k; t++) if (taken[t] === 1 && cross(pair, pairs[t])) return;
    if (!hitsPoint(pair)) taken[k] = 1;
  });
  return pairs.filter((_, k) => taken[k] === 1).map(({ i, j }) => [i, j]);
}
