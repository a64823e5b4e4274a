import type { Compare, Point } from "../library/types.ts";
import { compareXY, cross, samePoint } from "../plane.ts";
import { wrapsBetter } from "./gift-wrapping.ts";
import { hullOfSorted } from "./monotone-chain.ts";
import { positionOfLeast, risingArc } from "./sequences.ts";

/** The hulls of the points in groups of `size`, taken as they come. O(n log size). */
function hullsOfGroups(points: readonly Point[], size: number): number[][] {
  const indices = [...points.keys()];
  const hulls: number[][] = [];
  for (let from = 0; from < points.length; from += size) {
    const group = indices.slice(from, from + size).sort((i, j) => compareXY(points[i], points[j]));
    hulls.push(hullOfSorted(points, group));
  }
  return hulls;
}

/**
 * Where the tangent from a corner of the whole hull touches a group's chain, by binary search. Along the chain come
 * first the points that aren't ahead of the corner, then those whose successor wraps better, and then the answer.
 */
function tangent(points: readonly Point[], chain: readonly number[], corner: Point, order: Compare<Point>): number {
  let [low, high] = [0, chain.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const here = points[chain[middle]];
    if (order(here, corner) <= 0 || cross(corner, here, points[chain[middle + 1]]) <= 0) low = middle + 1;
    else high = middle;
  }
  return chain[low];
}

/**
 * Gift-wraps the half of the hull that runs from the first point in `order` to the last, which it leaves out.
 * Each group offers one candidate a step. Gives up beyond `most` corners.
 */
function wrapHalf(points: readonly Point[], hulls: number[][], order: Compare<Point>, most: number): number[] | null {
  const chains = hulls.map((hull) => risingArc(hull, (i, j) => order(points[i], points[j])));
  const half: number[] = [];
  let corner = positionOfLeast(points, order);
  while (half.length <= most) {
    let best = corner;
    for (const chain of chains) {
      const rival = tangent(points, chain, points[corner], order);
      const isAhead = order(points[rival], points[corner]) > 0;
      if (isAhead && wrapsBetter(points[corner], points[rival], points[best])) best = rival;
    }
    if (best === corner) return half;
    half.push(corner);
    corner = best;
  }
  return null;
}

/**
 * Chan's algorithm: the strict corners, counter-clockwise, in O(n log h).
 *
 * A round with the guess m takes O(n log m) and succeeds if h <= m. Squaring the guess doubles that cost, so the last
 * round, in which m < h², pays for all the others.
 */
export function chanHull(points: readonly Point[]): number[] {
  if (points.every((point) => samePoint(point, points[0]))) return [0];
  for (let guess = 4; ; guess *= guess) {
    const hulls = hullsOfGroups(points, guess);
    const lower = wrapHalf(points, hulls, compareXY, guess);
    const upper = lower && wrapHalf(points, hulls, (a, b) => compareXY(b, a), guess - lower.length);
    if (lower && upper) return lower.concat(upper);
  }
}
