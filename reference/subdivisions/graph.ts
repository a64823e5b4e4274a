// Plane graphs, as the sweeps see them.
//
// "Lower" and "higher" compare y, then x, as if the sweep line were tilted by a hair. So no two vertices are level,
// a horizontal edge runs upwards from its left end, and what lies above it is on its left.
import type { Point, Segment } from "../library/types.ts";
import { cross } from "../plane.ts";

/** Two indices of vertices. */
export type Edge = readonly [number, number];

/** Distinct points, and edges that meet only at shared ends and pass through no vertex. */
export interface PlaneGraph {
  points: Point[];
  edges: Edge[];
}

/** A plane graph with every edge directed upwards. Edges keep their indices. */
export interface UpwardGraph {
  /** The vertices from the lowest to the highest. */
  order: number[];
  /** Each edge as [lower end, higher end]. */
  edges: Edge[];
  /** For each vertex, the edges that lead up from it, from left to right. */
  up: number[][];
  /** For each vertex, the edges that lead down from it, from left to right. */
  down: number[][];
}

/** By y, then by x. */
export function compareYX(a: Point, b: Point): number {
  return a[1] - b[1] || a[0] - b[0];
}

/** For each vertex, the edges that have it as their first (0) or second (1) end, in the order of the list. O(n). */
export function edgesByEnd(vertexCount: number, edges: readonly Edge[], end: 0 | 1): number[][] {
  const lists = Array.from({ length: vertexCount }, (): number[] => []);
  for (const [index, edge] of edges.entries()) lists[edge[end]].push(index);
  return lists;
}

/** Sorts the vertices by height and the edges around each vertex. O(n log n). */
export function upwardGraph(points: readonly Point[], undirected: readonly Edge[]): UpwardGraph {
  const order = points.map((_, index) => index).sort((i, j) => compareYX(points[i], points[j]));
  const edges = undirected.map(([a, b]): Edge => (compareYX(points[a], points[b]) < 0 ? [a, b] : [b, a]));
  const up = edgesByEnd(points.length, edges, 0);
  const down = edgesByEnd(points.length, edges, 1);
  points.forEach((point, vertex) => {
    up[vertex].sort((e, f) => cross(point, points[edges[e][1]], points[edges[f][1]]));
    down[vertex].sort((e, f) => cross(point, points[edges[f][0]], points[edges[e][0]]));
  });
  return { order, edges, up, down };
}

/** Merges equal endpoints into vertices. Edge i is segment i, in the same direction. Expected O(n). */
export function graphOfSegments(segments: readonly Segment[]): PlaneGraph {
  const points: Point[] = [];
  const known = new Map<string, number>();
  const vertexAt = (point: Point): number => {
    const key = `${point[0]},${point[1]}`;
    const vertex = known.get(key) ?? points.push(point) - 1;
    known.set(key, vertex);
    return vertex;
  };
  return { points, edges: segments.map(([a, b]): Edge => [vertexAt(a), vertexAt(b)]) };
}
