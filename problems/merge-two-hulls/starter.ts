import { orient2d, type Point } from "geojudge";

/** Returns the strict corners of the joint hull, counter-clockwise, as indices into [...first, ...second]. */
export function solve(first: Point[], second: Point[]): number[] {
  // orient2d(a, b, c) is 1 for a left turn, -1 for a right turn and 0 for collinear points.
  return [];
}
