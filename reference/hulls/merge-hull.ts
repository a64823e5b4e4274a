import type { Point } from "../library/types.ts";
import { compareXY, samePoint } from "../plane.ts";
import { byAngleAround, scanFan } from "./graham-scan.ts";
import { mergeSorted, positionOfLeast, risingArc } from "./sequences.ts";

/**
 * The corners of a hull from one tangent through the pivot to the other, round the far side. They come in order of
 * angle. The near side lies between them and the pivot, so it has no corner of the merged hull.
 */
function farSide(points: readonly Point[], hull: readonly number[], pivot: number): number[] {
  const others = hull.filter((corner) => !samePoint(points[corner], points[pivot]));
  return risingArc(others, byAngleAround(points, pivot));
}

/**
 * The hull of two hulls, which may overlap or nest, and may be single points or segments. It is Graham's scan with a
 * merge in place of the sort, so it takes time linear in their corners.
 */
export function mergeHulls(points: readonly Point[], first: readonly number[], second: readonly number[]): number[] {
  const corners = first.concat(second);
  const pivot = corners[positionOfLeast(corners, (i, j) => compareXY(points[i], points[j]))];
  const fan = mergeSorted(farSide(points, first, pivot), farSide(points, second, pivot), byAngleAround(points, pivot));
  return scanFan(points, pivot, fan);
}

/** The hull of two convex counter-clockwise polygons, as indices into the first followed by the second. O(n). */
export function hullOfTwoPolygons(first: readonly Point[], second: readonly Point[]): number[] {
  const points = first.concat(second);
  const indices = [...points.keys()];
  return mergeHulls(points, indices.slice(0, first.length), indices.slice(first.length));
}

/**
 * The strict corners, counter-clockwise, by halving the list as it comes. A merge pays only for the corners of the
 * halves, so the O(n log n) falls to O(n) when k of the points have O(k^c) corners for some c < 1.
 */
export function mergeHull(points: readonly Point[]): number[] {
  function hullOfRange(from: number, to: number): number[] {
    if (to - from === 1) return [from];
    const middle = (from + to) >> 1;
    return mergeHulls(points, hullOfRange(from, middle), hullOfRange(middle, to));
  }
  return hullOfRange(0, points.length);
}
