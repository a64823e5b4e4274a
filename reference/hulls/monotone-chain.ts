import type { Point } from "../library/types.ts";
import { compareXY, cross, samePoint } from "../plane.ts";

/**
 * The part of the hull that runs from the first point of `order` to the last with every point on its left.
 *
 * Invariant: the stack is that chain for the points seen so far, and it turns left at each of its corners.
 * A point is pushed once and popped at most once, so the scan takes O(n).
 */
function scanChain(points: readonly Point[], order: readonly number[]): number[] {
  const stack: number[] = [];
  for (const next of order) {
    while (stack.length >= 2) {
      const before = points[stack[stack.length - 2]];
      const corner = points[stack[stack.length - 1]];
      if (cross(before, corner, points[next]) > 0) break;
      stack.pop();
    }
    stack.push(next);
  }
  return stack;
}

/** The strict corners, counter-clockwise, of the points that `order` lists by x, then y. O(n). */
export function hullOfSorted(points: readonly Point[], order: readonly number[]): number[] {
  if (samePoint(points[order[0]], points[order[order.length - 1]])) return [order[0]];
  const lower = scanChain(points, order);
  const upper = scanChain(points, order.toReversed());
  // Each chain ends where the other starts.
  return [...lower.slice(0, -1), ...upper.slice(0, -1)];
}

/** The strict corners of the convex hull, counter-clockwise from the leftmost lowest point. O(n log n). */
export function monotoneChain(points: readonly Point[]): number[] {
  const order = points.map((_, index) => index).sort((i, j) => compareXY(points[i], points[j]));
  return hullOfSorted(points, order);
}
