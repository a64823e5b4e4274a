import { orient3d, type Point3 } from "geojudge";

/** Returns the hull's faces, each as the indices of its strict corners, counter-clockwise from outside. */
export function solve(points: Point3[]): number[][] {
  // orient3d(a, b, c, d) is 1 when a, b, c run counter-clockwise as seen from d, -1 when clockwise, 0 in one plane.
  return [];
}
