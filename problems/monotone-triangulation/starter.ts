import { orient2d, type Point, type Triangle } from "geojudge";

/** Returns n - 2 triangles that tile the polygon, each as three indices. */
export function solve(polygon: Point[]): Triangle[] {
  // orient2d(a, b, c) is 1 for a left turn, -1 for a right turn and 0 for collinear points.
  return [];
}
