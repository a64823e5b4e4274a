// Reports every triangle whose circle is empty. Where four points share a circle, those triangles overlap.
import { inCircle, orient2d, type Point, type Triangle } from "geojudge";

export function solve(points: Point[]): Triangle[] {
  const triangles: Triangle[] = [];
  points.forEach((a, i) => {
    points.forEach((b, j) => {
      points.forEach((c, k) => {
        if (i >= j || i >= k || orient2d(a, b, c) <= 0) return;
        if (points.every((d) => inCircle(a, b, c, d) <= 0)) triangles.push([i, j, k]);
      });
    });
  });
  return triangles;
}
