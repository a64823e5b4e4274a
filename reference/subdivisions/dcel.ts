// The doubly connected edge list.
import type { Point } from "../library/types.ts";
import { leftEdges, NONE } from "../sweeps/left-edges.ts";
import { type Edge, type UpwardGraph, upwardGraph } from "./graph.ts";

export interface Face {
  /** A half-edge of the counter-clockwise cycle around the face. The unbounded face has none. */
  outer: number | null;
  /** A half-edge of the cycle around each connected piece of the graph that floats inside the face. */
  holes: number[];
}

/**
 * Edge i = [a, b] is two half-edges: 2i runs from a to b, and 2i + 1 runs back. A half-edge belongs to the face on
 * its left. An edge may have the same face on both sides. Vertices without edges belong to no cycle.
 */
export interface Dcel {
  /** For each half-edge, the vertex that it leaves. */
  origin: number[];
  /** For each half-edge, the one that follows it along its face. */
  next: number[];
  previous: number[];
  /** For each half-edge, the index of the face on its left. */
  face: number[];
  faces: Face[];
  /** For each vertex, the half-edges that leave it, counter-clockwise from the direction of the positive x axis. */
  leaving: number[][];
}

/** The index of the unbounded face. */
export const UNBOUNDED = 0;

export const twin = (halfEdge: number): number => halfEdge ^ 1;

/** The half-edges of a cycle in order, from `start` on. */
export function cycleFrom({ next }: { next: readonly number[] }, start: number): number[] {
  const cycle = [start];
  for (let halfEdge = next[start]; halfEdge !== start; halfEdge = next[halfEdge]) cycle.push(halfEdge);
  return cycle;
}

/** To keep its face on the left, a walk that reaches a vertex leaves by the next edge clockwise from its own. */
function linkAroundVertices({ leaving, next, previous }: Dcel): void {
  for (const fan of leaving) {
    fan.forEach((halfEdge, at) => {
      const arriving = twin(fan[(at + 1) % fan.length]);
      next[arriving] = halfEdge;
      previous[halfEdge] = arriving;
    });
  }
}

/**
 * Builds the DCEL from what a sweep has found: `graph` is `edges` sorted, and `left` gives the edge directly to the
 * left of each vertex. It needs no coordinates, so the vertices may be rational points. O(n).
 *
 * Invariant: every cycle through a vertex below the current one has its face.
 */
export function assembleDcel(edges: readonly Edge[], graph: UpwardGraph, left: readonly number[]): Dcel {
  const origin = edges.flat();
  const rising = (edge: number): number => (edges[edge][0] === graph.edges[edge][0] ? 2 * edge : 2 * edge + 1);
  const falling = (edge: number): number => twin(rising(edge));
  const leaving = graph.up.map((up, vertex) => [...up.map(rising).reverse(), ...graph.down[vertex].map(falling)]);
  const unset = (): number[] => origin.map(() => NONE);
  const [face, faces]: [number[], Face[]] = [unset(), [{ outer: null, holes: [] }]];
  const dcel: Dcel = { origin, next: unset(), previous: unset(), face, faces, leaving };
  linkAroundVertices(dcel);

  for (const vertex of graph.order) {
    graph.up[vertex].map(rising).forEach((start, at) => {
      if (face[start] !== NONE) return;
      // This is the cycle's lowest vertex. If the cycle's face opens to the left here, it lies around the cycle, and
      // reaches as far as the next edge to the left. Otherwise the face starts here, between two edges.
      let owner = faces.length;
      if (at === 0) {
        owner = left[vertex] === NONE ? UNBOUNDED : face[falling(left[vertex])];
        faces[owner].holes.push(start);
      } else faces.push({ outer: start, holes: [] });
      for (const halfEdge of cycleFrom(dcel, start)) face[halfEdge] = owner;
    });
  }
  return dcel;
}

/** The DCEL of distinct points and edges that meet only at shared ends. O(n log n). */
export function buildDcel(points: readonly Point[], edges: readonly Edge[]): Dcel {
  const graph = upwardGraph(points, edges);
  return assembleDcel(edges, graph, leftEdges(points, graph));
}
