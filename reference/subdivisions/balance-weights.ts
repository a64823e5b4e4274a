// Covers a regular graph with monotone chains from its lowest vertex to its highest.
import type { UpwardGraph } from "./graph.ts";

/** The chains first to last, both included. Chains are numbered from 1, left to right. */
export type ChainRange = [first: number, last: number];

/**
 * A positive weight for each edge of a regular graph, so that every vertex but the lowest and the highest has as much
 * weight below it as above. An edge's weight is the number of chains that run along it; there are at most as many
 * chains as edges. O(n).
 */
export function balanceWeights({ order, edges, up, down }: UpwardGraph): number[] {
  const weights = edges.map(() => 1);
  const total = (list: readonly number[]): number => list.reduce((sum, edge) => sum + weights[edge], 0);
  const inner = order.slice(1, -1);
  // Invariant: no vertex passed has more weight below it than above.
  for (const vertex of inner) weights[up[vertex][0]] += Math.max(0, total(down[vertex]) - total(up[vertex]));
  // Invariant: the vertices passed are balanced, and the others still have no more weight below than above.
  for (const vertex of inner.reverse()) {
    weights[down[vertex][down[vertex].length - 1]] += total(up[vertex]) - total(down[vertex]);
  }
  return weights;
}

/**
 * For each edge, the chains that run along it, given balanced weights. Chains never cross, so those that reach a
 * vertex are consecutive, and its upward edges share them out from left to right. O(n).
 */
export function chainRanges({ order, up, down }: UpwardGraph, weights: readonly number[]): ChainRange[] {
  const ranges = weights.map((): ChainRange => [0, 0]);
  for (const vertex of order) {
    let first = down[vertex].length > 0 ? ranges[down[vertex][0]][0] : 1;
    for (const edge of up[vertex]) {
      ranges[edge] = [first, first + weights[edge] - 1];
      first += weights[edge];
    }
  }
  return ranges;
}
