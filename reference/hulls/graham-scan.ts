import type { Compare, Point } from "../library/types.ts";
import { compareXY, cross, samePoint, squaredDistance } from "../plane.ts";
import { positionOfLeast } from "./sequences.ts";

/** Orders indices counter-clockwise around a corner of the hull, and those on one ray from near to far. */
export function byAngleAround(points: readonly Point[], pivot: number): Compare<number> {
  const from = points[pivot];
  return (i, j) =>
    cross(from, points[j], points[i]) || squaredDistance(from, points[i]) - squaredDistance(from, points[j]);
}

/** Pushes a point onto a chain of left turns, after popping the corners that it would leave flat or dented. */
export function extendChain(points: readonly Point[], chain: number[], next: number): void {
  for (let top = chain.length - 1; top > 0; top--) {
    if (cross(points[chain[top - 1]], points[chain[top]], points[next]) > 0) break;
    chain.pop();
  }
  chain.push(next);
}

/**
 * The hull of a corner and of other points, which `fan` lists by angle around it. O(n).
 *
 * Invariant: the stack is the hull of the pivot and the points scanned so far.
 */
export function scanFan(points: readonly Point[], pivot: number, fan: readonly number[]): number[] {
  const stack = [pivot];
  for (const next of fan) extendChain(points, stack, next);
  return stack;
}

/** The strict corners, counter-clockwise from the leftmost lowest point. O(n log n). */
export function grahamScan(points: readonly Point[]): number[] {
  const pivot = positionOfLeast(points, compareXY);
  const others = [...points.keys()].filter((index) => !samePoint(points[index], points[pivot]));
  return scanFan(points, pivot, others.sort(byAngleAround(points, pivot)));
}

/** The length of the closed walk through the hull's corners. With two corners, it goes there and back. */
export function hullPerimeter(points: readonly Point[]): number {
  const corners = grahamScan(points).map((index) => points[index]);
  return corners.reduce((sum, p, at) => sum + Math.sqrt(squaredDistance(p, corners[(at + 1) % corners.length])), 0);
}
