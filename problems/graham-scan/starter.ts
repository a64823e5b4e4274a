import { orient2d, type Point } from "geojudge";

/** Returns the length of the shortest closed net around the points. */
export function solve(points: Point[]): number {
  // orient2d(a, b, c) is 1 for a left turn, -1 for a right turn and 0 for collinear points.
  return 0;
}
