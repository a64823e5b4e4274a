import type { Point } from "geojudge";

// Of several equal points it keeps only one.
export function solve(points: Point[]): number[] {
  let top = Number.NEGATIVE_INFINITY;
  return [...points.keys()]
    .sort((i, j) => points[j][0] - points[i][0] || points[j][1] - points[i][1])
    .filter((index) => {
      const rises = points[index][1] > top;
      top = Math.max(top, points[index][1]);
      return rises;
    });
}
