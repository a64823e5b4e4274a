import { inCircle, orient2d, type Point } from "geojudge";

/** Returns every set of k sites whose cell of order k has area. */
export function solve(sites: Point[], k: number): number[][] {
  // For counter-clockwise a, b, c, inCircle(a, b, c, d) is 1 inside their circle, 0 on it and -1 outside.
  return [];
}
