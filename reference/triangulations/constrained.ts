// A triangulation with given edges: add the hull, regularize, cut along the chains, and triangulate the pieces.
import type { Point, Triangle } from "../library/types.ts";
import { balanceWeights, chainRanges } from "../subdivisions/balance-weights.ts";
import { type Edge, upwardGraph } from "../subdivisions/graph.ts";
import { regularize } from "../subdivisions/regularize.ts";
import { hullBoundary } from "./hull-boundary.ts";
import { triangulateMonotone } from "./monotone.ts";

/** The edges along the hull that the graph lacks. */
export function missingHullEdges(points: readonly Point[], edges: readonly Edge[]): Edge[] {
  const key = ([a, b]: Edge): number => Math.min(a, b) * points.length + Math.max(a, b);
  const given = new Set(edges.map(key));
  const hull = hullBoundary(points);
  return hull.map((vertex, at): Edge => [vertex, hull[(at + 1) % hull.length]]).filter((edge) => !given.has(key(edge)));
}

/**
 * The bounded faces of a regular graph, as counter-clockwise monotone polygons. Each lies between two consecutive
 * chains, from a vertex where they part to the next where they meet.
 *
 * Invariant: for the face that is open between chains i and i + 1, `leftSides[i]` and `rightSides[i]` list the
 * vertices passed so far, from the bottom up.
 */
export function monotoneFaces(points: readonly Point[], edges: readonly Edge[]): number[][] {
  const graph = upwardGraph(points, edges);
  const ranges = chainRanges(graph, balanceWeights(graph));
  const [leftSides, rightSides] = [new Map<number, number[]>(), new Map<number, number[]>()];
  const faces: number[][] = [];
  for (const vertex of graph.order) {
    for (const [at, edge] of graph.down[vertex].entries()) {
      const [first, last] = ranges[edge];
      if (at === 0) rightSides.get(first - 1)?.push(vertex);
      else faces.push([...(rightSides.get(first - 1) ?? []), ...(leftSides.get(first - 1) ?? []).reverse()]);
      leftSides.get(last)?.push(vertex);
    }
    for (const edge of graph.up[vertex].slice(0, -1)) {
      leftSides.set(ranges[edge][1], []);
      rightSides.set(ranges[edge][1], [vertex]);
    }
  }
  return faces;
}

/** Counter-clockwise triangles that tile the hull, use every point and have every given edge as a side. O(n log n). */
export function constrainedTriangulation(points: readonly Point[], edges: readonly Edge[]): Triangle[] {
  const fenced = [...edges, ...missingHullEdges(points, edges)];
  const regular = [...fenced, ...regularize(points, fenced)];
  return monotoneFaces(points, regular).flatMap((face) =>
    triangulateMonotone(face.map((vertex) => points[vertex])).map(([a, b, c]): Triangle => [face[a], face[b], face[c]]),
  );
}
