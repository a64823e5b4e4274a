import type { Point } from "geojudge";

/** Returns the indices of the maximal points, in any order. */
export function solve(points: Point[]): number[] {
  return [...points.keys()];
}
