import { orient2d, type Point } from "geojudge";

/** The points are sorted by x, then y. Returns the indices of the hull's strict corners, counter-clockwise. */
export function solve(points: Point[]): number[] {
  return [];
}
