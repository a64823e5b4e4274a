import { orient2d, type Point } from "geojudge";

/** Returns the indices of the hull's strict corners, counter-clockwise. */
export function solve(points: Point[]): number[] {
  // orient2d(a, b, c) is 1 for a left turn, -1 for a right turn and 0 for collinear points.
  return [];
}
