import type { Point } from "../library/types.ts";
import { cross, onSegment, squaredDistance } from "../plane.ts";
import type { Edge } from "../subdivisions/graph.ts";

/** The greedy order of edges [i, j] with i < j: by length, then by i, then by j. */
export function compareCandidates(points: readonly Point[], [a, b]: Edge, [c, d]: Edge): number {
  return squaredDistance(points[a], points[b]) - squaredDistance(points[c], points[d]) || a - c || b - d;
}

/** Whether two edges cross at a point that is an end of neither. */
export function edgesCross(points: readonly Point[], [a, b]: Edge, [c, d]: Edge): boolean {
  return (
    cross(points[a], points[b], points[c]) * cross(points[a], points[b], points[d]) < 0 &&
    cross(points[c], points[d], points[a]) * cross(points[c], points[d], points[b]) < 0
  );
}

/** A point that lies on the edge between its ends, or -1. */
export function pointOnEdge(points: readonly Point[], [a, b]: Edge): number {
  return points.findIndex((point, index) => index !== a && index !== b && onSegment(point, points[a], points[b]));
}

/**
 * The edges of the greedy triangulation of distinct points, in the order in which they are taken. O(n³).
 *
 * Invariant: the edges taken make a plane graph, so there are fewer than 3n to test a candidate against.
 */
export function greedyTriangulation(points: readonly Point[]): Edge[] {
  const candidates = points.flatMap((_, j) => Array.from({ length: j }, (_, i): Edge => [i, j]));
  const taken: Edge[] = [];
  for (const candidate of candidates.sort((e, f) => compareCandidates(points, e, f))) {
    const blocked = taken.some((edge) => edgesCross(points, candidate, edge)) || pointOnEdge(points, candidate) >= 0;
    if (!blocked) taken.push(candidate);
  }
  return taken;
}
