import type { Point } from "../library/types.ts";
import { compareXY, cross, samePoint, squaredDistance } from "../plane.ts";
import { positionOfLeast } from "./sequences.ts";

/** Whether a string tied to a corner meets `rival` before `best`, or at the same time and farther out. */
export function wrapsBetter(corner: Point, rival: Point, best: Point): boolean {
  const side = cross(corner, best, rival);
  return side < 0 || (side === 0 && squaredDistance(corner, rival) > squaredDistance(corner, best));
}

/** Seen from a corner, all points lie within less than a half turn, so one pass finds the rightmost. */
function nextCorner(points: readonly Point[], corner: number): number {
  let best = corner;
  for (let rival = 0; rival < points.length; rival++) {
    if (wrapsBetter(points[corner], points[rival], points[best])) best = rival;
  }
  return best;
}

/**
 * Jarvis's march: the strict corners, counter-clockwise, in O(nh).
 *
 * Invariant: `hull` lists consecutive corners of the final hull.
 */
export function giftWrapping(points: readonly Point[]): number[] {
  const start = positionOfLeast(points, compareXY);
  const hull: number[] = [];
  let corner = start;
  do {
    hull.push(corner);
    corner = nextCorner(points, corner);
  } while (!samePoint(points[corner], points[start]));
  return hull;
}
