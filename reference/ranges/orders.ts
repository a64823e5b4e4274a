// Sorting once on each axis, so that a tree can halve its points again and again without sorting them again.
import type { Coordinates } from "./boxes.ts";

/** The points' indices in order of one coordinate. */
export const sortedOn = (points: readonly Coordinates[], axis: number): number[] =>
  [...points.keys()].sort((i, j) => points[i][axis] - points[j][axis]);

/** The inverse of an order: where each index stands in it. */
export function ranksIn(order: readonly number[]): number[] {
  const ranks = Array<number>(order.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}

/** The indices that rank below `pivot`, and the others. Both keep their order, so a sorted list gives sorted halves. */
export function splitAt(indices: readonly number[], ranks: readonly number[], pivot: number): [number[], number[]] {
  const halves: [number[], number[]] = [[], []];
  for (const index of indices) halves[ranks[index] < pivot ? 0 : 1].push(index);
  return halves;
}

/** How many of the ascending integers are below `limit`. O(log n). */
export function countBelow(sorted: readonly number[], limit: number): number {
  let [from, to] = [0, sorted.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (sorted[middle] < limit) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** The positions from `from` up to, but without, `to`. */
export type Run = readonly [from: number, to: number];

/** Where the ascending integers from `low` to `high`, both included, stand. */
export const runOf = (sorted: readonly number[], low: number, high: number): Run => [
  countBelow(sorted, low),
  countBelow(sorted, high + 1),
];
