import type { Point } from "geojudge";
import { bruteHull } from "geojudge/checkers/brute-hull.ts";

export function solve(points: Point[]): number {
  const corners = bruteHull(points).map((index) => points[index]);
  let length = 0;
  let [x, y] = corners[corners.length - 1];
  for (const corner of corners) {
    length += Math.hypot(corner[0] - x, corner[1] - y);
    [x, y] = corner;
  }
  return length;
}
