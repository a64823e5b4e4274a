import { orient3d, type Point3 } from "geojudge";

/** Each plane [a, b, c] is z = ax + by + c. Returns the indices of those that carry a face of the upper envelope. */
export function solve(planes: Point3[]): number[] {
  return [];
}
