// Looks for the highest plane above the points of a grid, and so misses faces that are small or far away.
import type { Point3 } from "geojudge";

export function solve(planes: Point3[]): number[] {
  const found = new Set<number>();
  for (let x = -10.1; x < 10; x += 1) {
    for (let y = -10.37; y < 10; y += 1) {
      const heights = planes.map(([a, b, c]) => a * x + b * y + c);
      found.add(heights.indexOf(Math.max(...heights)));
    }
  }
  return [...found];
}
