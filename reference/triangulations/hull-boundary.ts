import type { Point } from "../library/types.ts";
import { compareXY, cross } from "../plane.ts";

/**
 * Every point on the boundary of the hull, counter-clockwise, those in the middle of an edge too: the outline of any
 * triangulation. The points are distinct and not all collinear. O(n log n).
 */
export function hullBoundary(points: readonly Point[]): number[] {
  const order = points.map((_, index) => index).sort((i, j) => compareXY(points[i], points[j]));
  return [order, order.toReversed()].flatMap((pass) => {
    const chain: number[] = [];
    const turnsRightTo = (next: number): boolean =>
      cross(points[chain[chain.length - 2]], points[chain[chain.length - 1]], points[next]) < 0;
    for (const next of pass) {
      while (chain.length > 1 && turnsRightTo(next)) chain.pop();
      chain.push(next);
    }
    return chain.slice(0, -1);
  });
}
