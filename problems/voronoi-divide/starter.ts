import { inCircle, orient2d, type Point } from "geojudge";

/** Returns the indices of each site's neighbours, counter-clockwise. */
export function solve(sites: Point[]): number[][] {
  // For counter-clockwise a, b, c, inCircle(a, b, c, d) is 1 inside their circle, 0 on it and -1 outside.
  return sites.map(() => []);
}
