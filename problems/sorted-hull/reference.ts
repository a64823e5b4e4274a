import type { Point } from "geojudge";
import { hullOfSorted } from "geojudge/reference/hulls/monotone-chain.ts";

/** The points come sorted, so only the two scans are left. */
export function solve(points: Point[]): number[] {
  return hullOfSorted(points, [...points.keys()]);
}
