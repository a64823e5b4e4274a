import { orient2d, type Point } from "geojudge";

/** Returns the edges of the greedy triangulation, each as two indices. */
export function solve(points: Point[]): [number, number][] {
  // orient2d(a, b, c) is 1 for a left turn, -1 for a right turn and 0 for collinear points.
  return [];
}
