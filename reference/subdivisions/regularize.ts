import type { Point } from "../library/types.ts";
import { leftEdges } from "../sweeps/left-edges.ts";
import { type Edge, upwardGraph } from "./graph.ts";

/**
 * New edges that give every vertex but the lowest an edge that leads down.
 *
 * The edges cut the sweep line into intervals, each known by the edge on its left (the first by NONE).
 * Invariant: an interval's helper is the last vertex that touched it. The trapezoid between the helper's level and
 * the sweep line is empty, so the helper sees the whole interval.
 */
function anchorDownwards(points: readonly Point[], edges: readonly Edge[]): Edge[] {
  const graph = upwardGraph(points, edges);
  const left = leftEdges(points, graph);
  const helpers = new Map<number, number>();
  const added: Edge[] = [];
  for (const vertex of graph.order) {
    const helper = helpers.get(left[vertex]);
    if (graph.down[vertex].length === 0 && helper !== undefined) added.push([helper, vertex]);
    helpers.set(left[vertex], vertex);
    for (const edge of graph.up[vertex]) helpers.set(edge, vertex);
  }
  return added;
}

/**
 * The edges to add to a plane graph so that it stays plane and becomes regular: in (y, x) order, every vertex but the
 * lowest has an edge that leads down, and every vertex but the highest one that leads up. O(n log n).
 */
export function regularize(points: readonly Point[], edges: readonly Edge[]): Edge[] {
  const downwards = anchorDownwards(points, edges);
  // Half a turn swaps up and down. The second sweep has to see the first one's edges, or it might repeat them.
  const turned = points.map(([x, y]): Point => [-x, -y]);
  return [...downwards, ...anchorDownwards(turned, [...edges, ...downwards])];
}
