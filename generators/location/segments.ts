// Families of n segments that meet only at shared endpoints.
import type { Point, Segment } from "../../reference/library/types.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { segmentsOf, wideMesh } from "../sweeps/plane-graphs.ts";

/** Random edges of a triangulated grid, about two thirds of them. */
export const meshEdges = (random: Random, n: number): Segment[] =>
  segmentsOf(wideMesh(random, Math.ceil(n / 2) + 8, 1)).slice(0, n);

/**
 * Long disjoint segments that rise to the right, listed from the lowest to the highest. A vertical line through the
 * middle cuts them all, and inserting them in this order makes a search DAG of linear depth.
 */
export function stacked(random: Random, n: number): Segment[] {
  const lane = Math.floor(LIMIT / n);
  return times(n, (at) => {
    const end = (side: number): Point => {
      const half = side * random.integer(LIMIT / 20, LIMIT / 2);
      return [2 * half, half + at * lane + random.integer(0, Math.floor(lane / 4)) - LIMIT / 2];
    };
    return [end(-1), end(1)];
  });
}

/** Short segments side by side, above and below the strip |y| < 1000. Every endpoint's wall crosses the strip. */
export function corridor(random: Random, n: number): Segment[] {
  const bay = Math.floor((2 * LIMIT) / n);
  const dashes = times(n, (at): Segment => {
    const side = random.pick([-1, 1]);
    const end = (from: number): Point => [
      at * bay + Math.floor((bay * (from + random.real())) / 3) - LIMIT,
      side * random.integer(1000, LIMIT),
    ];
    return [end(0), end(1.5)];
  });
  return random.shuffle(dashes);
}
