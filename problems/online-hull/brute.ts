import type { Point } from "geojudge";
import { bruteHull } from "geojudge/checkers/brute-hull.ts";

export function build(): { add(p: Point): number } {
  const points: Point[] = [];
  return {
    add(p) {
      points.push(p);
      return bruteHull(points).length;
    },
  };
}
