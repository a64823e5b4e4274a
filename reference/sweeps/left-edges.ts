import { SortedSet } from "../library/sorted-set.ts";
import type { Compare, Point } from "../library/types.ts";
import { cross } from "../plane.ts";
import { compareYX, type Edge, type UpwardGraph } from "../subdivisions/graph.ts";

/** Stands for "no edge". */
export const NONE = -1;

/**
 * Orders upward edges that a sweep line cuts together, from left to right. They haven't crossed yet, so the order is
 * the one they had when the later of the two began, and the line's own position doesn't matter.
 */
export function leftToRight(points: readonly Point[], edges: readonly Edge[]): Compare<number> {
  return (e, f) => {
    const [a, b] = [points[edges[e][0]], points[edges[e][1]]];
    const [c, d] = [points[edges[f][0]], points[edges[f][1]]];
    const later = compareYX(a, c);
    if (later === 0) return cross(a, b, d);
    return later < 0 ? cross(a, b, c) : -cross(c, d, a);
  };
}

/**
 * For each vertex of a plane graph, the first edge that a ray to the left hits, or NONE. O(n log n).
 *
 * Invariant: between two vertices, `status` holds the edges that the sweep line cuts, from left to right.
 */
export function leftEdges(points: readonly Point[], { order, edges, up, down }: UpwardGraph): number[] {
  const status = new SortedSet(leftToRight(points, edges));
  const left = points.map(() => NONE);
  for (const vertex of order) {
    for (const edge of down[vertex]) status.delete(edge);
    const passesLeft = (edge: number): boolean =>
      cross(points[edges[edge][0]], points[edges[edge][1]], points[vertex]) < 0;
    left[vertex] = status.lastWhere(passesLeft) ?? NONE;
    for (const edge of up[vertex]) status.add(edge);
  }
  return left;
}
