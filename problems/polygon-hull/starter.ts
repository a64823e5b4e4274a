import { orient2d, type Point } from "geojudge";

/** The polygon is simple and runs counter-clockwise. Returns the indices of its hull's strict corners. */
export function solve(polygon: Point[]): number[] {
  // orient2d(a, b, c) is 1 for a left turn, -1 for a right turn and 0 for collinear points.
  return [];
}
