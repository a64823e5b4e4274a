import { inCircle, orient2d, type Point, type Triangle } from "geojudge";

/** Returns the triangles of a Delaunay triangulation, as indices of points. */
export function solve(points: Point[]): Triangle[] {
  // For counter-clockwise a, b, c, inCircle(a, b, c, d) is 1 inside their circle, 0 on it and -1 outside.
  return [];
}
