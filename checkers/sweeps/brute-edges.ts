// Plane graphs by trial: every new edge against every point and every edge.
import type { Point } from "../../reference/library/types.ts";
import { onSegment, segmentsMeet } from "../../reference/plane.ts";
import type { Edge } from "../../reference/subdivisions/graph.ts";

/** All pairs [i, j] with i < j < n, by i and then by j. */
export function allPairs(n: number): [number, number][] {
  const pairs: [number, number][] = [];
  for (let i = 0; i < n; i++) for (let j = i + 1; j < n; j++) pairs.push([i, j]);
  return pairs;
}

/** Whether a plane graph stays plane with one more edge. */
export function edgeFits(points: readonly Point[], edges: readonly Edge[], [a, b]: Edge): boolean {
  if (a === b || points.some((p, at) => at !== a && at !== b && onSegment(p, points[a], points[b]))) return false;
  return edges.every(([c, d]) => {
    const ends = new Set([a, b, c, d]).size;
    return ends === 3 || (ends === 4 && !segmentsMeet(points[a], points[b], points[c], points[d]));
  });
}

/** The graph's edges, followed by each candidate that fits when its turn comes. */
export function withFitting(points: readonly Point[], edges: readonly Edge[], candidates: readonly Edge[]): Edge[] {
  const all = [...edges];
  for (const candidate of candidates) if (edgeFits(points, all, candidate)) all.push(candidate);
  return all;
}
