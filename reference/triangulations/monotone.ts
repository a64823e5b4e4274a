import type { Point, Triangle } from "../library/types.ts";
import { cross } from "../plane.ts";
import { compareYX } from "../subdivisions/graph.ts";

/** A vertex and its chain: 1 for the right one, -1 for the left. */
interface Stop {
  vertex: number;
  side: 1 | -1;
}

/** The vertices from the lowest to the highest. Both chains are sorted already, so merging them is enough. */
function mergeChains(polygon: readonly Point[]): Stop[] {
  const n = polygon.length;
  const lowest = polygon.reduce((best, point, at) => (compareYX(point, polygon[best]) < 0 ? at : best), 0);
  const stops: Stop[] = [{ vertex: lowest, side: 1 }];
  let [left, right] = [(lowest + n - 1) % n, (lowest + 1) % n];
  while (stops.length < n) {
    if (compareYX(polygon[left], polygon[right]) < 0) {
      stops.push({ vertex: left, side: -1 });
      left = (left + n - 1) % n;
    } else {
      stops.push({ vertex: right, side: 1 });
      right = (right + 1) % n;
    }
  }
  return stops;
}

/**
 * Triangulates a simple counter-clockwise polygon that is monotone in (y, x) order and may have collinear vertices.
 * Gives n - 2 counter-clockwise triangles, none of zero area. O(n).
 *
 * Invariant: the stack holds the vertices passed that still need triangles. All but the first lie on one chain, and
 * none of those between the first and the last is strictly convex.
 */
export function triangulateMonotone(polygon: readonly Point[]): Triangle[] {
  const stops = mergeChains(polygon);
  const triangles: Triangle[] = [];
  const cutOff = (lower: Stop, upper: Stop, { vertex }: Stop): void => {
    triangles.push(upper.side > 0 ? [lower.vertex, upper.vertex, vertex] : [upper.vertex, lower.vertex, vertex]);
  };
  const isConvex = (before: Stop, corner: Stop, after: Stop): boolean =>
    corner.side * cross(polygon[before.vertex], polygon[corner.vertex], polygon[after.vertex]) > 0;

  let stack = stops.slice(0, 2);
  for (let at = 2; at < stops.length; at++) {
    const [top, stop] = [stops[at - 1], stops[at]];
    if (stop.side !== top.side || at === stops.length - 1) {
      // From across the polygon, or from its highest vertex, the whole stack is in sight.
      for (let i = 1; i < stack.length; i++) cutOff(stack[i - 1], stack[i], stop);
      stack = [top];
    } else {
      while (stack.length > 1 && isConvex(stack[stack.length - 2], stack[stack.length - 1], stop)) {
        cutOff(stack[stack.length - 2], stack[stack.length - 1], stop);
        stack.pop();
      }
    }
    stack.push(stop);
  }
  return triangles;
}
