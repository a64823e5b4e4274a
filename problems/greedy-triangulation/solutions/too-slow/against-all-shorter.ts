// O(n⁴): keeps no list of edges, but looks for a blocking one among all the shorter candidates.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): [number, number][] {
  const candidates = [];
  for (let i = 0; i < points.length; i++) {
    for (let j = i + 1; j < points.length; j++) {
      const [a, b] = [points[i], points[j]];
      candidates.push({ i, j, a, b, length: (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2, taken: false });
    }
  }
  candidates.sort((e, f) => e.length - f.length);
  for (const [at, edge] of candidates.entries()) {
    const { a, b } = edge;
    edge.taken = true;
    for (let before = 0; before < at && edge.taken; before++) {
      const { a: c, b: d, taken } = candidates[before];
      if (taken && orient2d(a, b, c) * orient2d(a, b, d) < 0 && orient2d(c, d, a) * orient2d(c, d, b) < 0)
        edge.taken = false;
    }
    edge.taken &&= !points.some(
      (p) => orient2d(a, b, p) === 0 && (a[0] - p[0]) * (b[0] - p[0]) + (a[1] - p[1]) * (b[1] - p[1]) < 0,
    );
  }
  return candidates.filter(({ taken }) => taken).map(({ i, j }) => [i, j]);
}
