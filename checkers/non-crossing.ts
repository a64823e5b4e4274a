// Finds out in O(n log n) whether edges meet anywhere but at shared ends.
import { SortedSet } from "../reference/library/sorted-set.ts";
import type { Point, Segment } from "../reference/library/types.ts";
import { cross, samePoint } from "../reference/plane.ts";
import { compareYX, type Edge, graphOfSegments, upwardGraph } from "../reference/subdivisions/graph.ts";
import { leftToRight } from "../reference/sweeps/left-edges.ts";
import { invalid, showPoint } from "./kit/faults.ts";
import { draw, type Mark } from "./kit/figure.ts";

/** A reason why a graph isn't plane. Of two edges, `edge` has the greater index. */
export type Conflict =
  | { kind: "loop"; edge: number }
  | { kind: "repeat" | "cross"; edge: number; other: number }
  | { kind: "through"; edge: number; vertex: number };

/**
 * Some conflict among edges between distinct points, if there is one. Two edges are neighbours on the sweep line
 * before it reaches the lowest crossing, so the sweep stops while its order is still sound.
 */
export function findConflict(points: readonly Point[], undirected: readonly Edge[]): Conflict | undefined {
  const loop = undirected.findIndex(([a, b]) => a === b);
  if (loop >= 0) return { kind: "loop", edge: loop };
  const { order, edges, up, down } = upwardGraph(points, undirected);
  const side = (edge: number, vertex: number): number =>
    Math.sign(cross(points[edges[edge][0]], points[edges[edge][1]], points[vertex]));
  const separates = (e: number, f: number): boolean => side(e, edges[f][0]) * side(e, edges[f][1]) < 0;
  const pair = (kind: "repeat" | "cross", e: number, f: number): Conflict => ({
    kind,
    edge: Math.max(e, f),
    other: Math.min(e, f),
  });
  const overlap = (e: number, f: number): Conflict => {
    const longer = compareYX(points[edges[e][1]], points[edges[f][1]]);
    if (longer === 0) return pair("repeat", e, f);
    return { kind: "through", edge: longer > 0 ? e : f, vertex: edges[longer > 0 ? f : e][1] };
  };

  const status = new SortedSet(leftToRight(points, edges));
  for (const vertex of order) {
    for (const edge of down[vertex]) status.delete(edge);
    const left = status.lastWhere((edge) => side(edge, vertex) < 0);
    const right = status.firstWhere((edge) => side(edge, vertex) >= 0);
    if (right !== undefined && side(right, vertex) === 0) return { kind: "through", edge: right, vertex };
    for (const [at, edge] of up[vertex].entries()) if (!status.add(edge)) return overlap(up[vertex][at - 1], edge);
    const row = [left, ...up[vertex], right];
    for (let at = 1; at < row.length; at++) {
      const [e, f] = [row[at - 1], row[at]];
      if (e !== undefined && f !== undefined && separates(e, f) && separates(f, e)) return pair("cross", e, f);
    }
  }
}

/** The conflict in words, without a full stop: "edge 3 crosses edge 1". */
export function describeConflict(
  conflict: Conflict,
  edgeName: (edge: number) => string,
  vertexName: (vertex: number) => string,
): string {
  const subject = edgeName(conflict.edge);
  if (conflict.kind === "loop") return `${subject} has no length`;
  if (conflict.kind === "through") return `${subject} passes through ${vertexName(conflict.vertex)}`;
  return `${subject} ${conflict.kind === "cross" ? "crosses" : "repeats"} ${edgeName(conflict.other)}`;
}

/** The edges and the vertex of a conflict, as faults. */
export function markConflict(points: readonly Point[], edges: readonly Edge[], conflict: Conflict): Mark[] {
  const mark = (edge: number): Mark => draw.segment(points[edges[edge][0]], points[edges[edge][1]], "fault");
  if (conflict.kind === "loop") return [draw.point(points[edges[conflict.edge][0]], "fault")];
  if (conflict.kind === "through") return [mark(conflict.edge), draw.point(points[conflict.vertex], "fault")];
  return [mark(conflict.edge), mark(conflict.other)];
}

/** Refuses a list in which a point occurs twice. */
export function validateDistinct(points: readonly Point[]): void {
  const order = points.map((_, index) => index).sort((i, j) => compareYX(points[i], points[j]));
  for (let at = 1; at < order.length; at++) {
    const [i, j] = [order[at - 1], order[at]];
    if (samePoint(points[i], points[j])) {
      invalid(`The points must be distinct, but points ${i} and ${j} are both ${showPoint(points[i])}.`);
    }
  }
}

/** Refuses equal points, and edges that are loops, repeat, cross or pass through a vertex. Lone vertices may stay. */
export function validatePlaneGraph(points: readonly Point[], edges: readonly Edge[]): void {
  validateDistinct(points);
  const conflict = findConflict(points, edges);
  if (!conflict) return;
  const reason = describeConflict(
    conflict,
    (edge) => `edge ${edge}`,
    (vertex) => `point ${vertex} ${showPoint(points[vertex])}`,
  );
  invalid(`Edges may meet only at shared ends, but ${reason}.`);
}

/** Refuses segments of no length, and any two that share more than one common endpoint. */
export function validateNonCrossing(segments: readonly Segment[], noun = "segment"): void {
  const { points, edges } = graphOfSegments(segments);
  const conflict = findConflict(points, edges);
  if (!conflict) return;
  const reason = describeConflict(
    conflict,
    (edge) => `${noun} ${edge}`,
    (vertex) => `${showPoint(points[vertex])}, the end of another`,
  );
  invalid(`The ${noun}s may meet only at shared endpoints, but ${reason}.`);
}
