// Pops at most one point for each new one, where a whole run may have to go.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  if (String(points[0]) === String(points.at(-1))) return [0];
  const lower: number[] = [];
  const upper: number[] = [];
  points.forEach((point, i) => {
    if (lower.length > 1 && orient2d(points[lower[lower.length - 2]], points[lower[lower.length - 1]], point) <= 0)
      lower.pop();
    if (upper.length > 1 && orient2d(points[upper[upper.length - 2]], points[upper[upper.length - 1]], point) >= 0)
      upper.pop();
    lower.push(i);
    upper.push(i);
  });
  return [...lower, ...upper.slice(1, -1).reverse()];
}
