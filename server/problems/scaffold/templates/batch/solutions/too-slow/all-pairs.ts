import type { Point } from "geojudge";

// Quick on random points, where a dominating one is soon found, and quadratic on a staircase.
export function solve(points: Point[]): number[] {
  return points.flatMap(([x, y], index) => (points.some(([u, v]) => u >= x && v >= y && u + v > x + y) ? [] : index));
}
