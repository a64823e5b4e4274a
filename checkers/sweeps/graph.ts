// The shapes and the drawing of a plane graph as a problem's input.
import type { Point } from "../../reference/library/types.ts";
import { cycleFrom, type Dcel, type Face } from "../../reference/subdivisions/dcel.ts";
import type { Edge } from "../../reference/subdivisions/graph.ts";
import { showPoint } from "../kit/faults.ts";
import { draw, type Figure, type Mark, type Role } from "../kit/figure.ts";
import { type Shape, shape } from "../kit/shape.ts";

export const edgeShape: Shape<Edge> = shape.tuple(shape.index("points"), shape.index("points"));

/** The arguments `points` and `edges`. A plane graph has fewer than 3n edges. */
export function graphArgs(
  limits: { n: number; coordinate: number },
  leastPoints = 1,
): { points: Shape<Point[]>; edges: Shape<Edge[]> } {
  return {
    points: shape.list(shape.point(limits.coordinate), { min: leastPoints, max: limits.n }),
    edges: shape.list(edgeShape, { max: 3 * limits.n }),
  };
}

export const drawEdges = (points: readonly Point[], edges: readonly Edge[], role: Role = "input"): Figure =>
  edges.map(([a, b]) => draw.segment(points[a], points[b], role));

export const drawGraph = (points: readonly Point[], edges: readonly Edge[]): Figure => [
  ...drawEdges(points, edges),
  ...draw.points(points),
];

export const showVertex = (points: readonly Point[], vertex: number): string =>
  `point ${vertex} ${showPoint(points[vertex])}`;

export type Cycles = Pick<Dcel, "origin" | "next">;

/** The corners of a face's outer boundary, then those of each hole. None for the unbounded face. */
export function ringsOf(points: readonly Point[], dcel: Cycles, { outer, holes }: Face): Point[][] {
  if (outer === null) return [];
  return [outer, ...holes].map((start) => cycleFrom(dcel, start).map((halfEdge) => points[dcel.origin[halfEdge]]));
}

/** A bounded face with its holes cut out. Nothing for the unbounded face. */
export function drawFace(points: readonly Point[], dcel: Cycles, face: Face, role: Role): Mark[] {
  const [corners, ...holes] = ringsOf(points, dcel, face);
  return corners ? [{ kind: "polygon", corners, holes: holes.filter((hole) => hole.length > 2), role }] : [];
}
