// The shapes and the drawing of a plane graph as a problem's input.
import type { Point } from "../../reference/library/types.ts";
import { cycleFrom, type Dcel, type Face } from "../../reference/subdivisions/dcel.ts";
import type { Edge } from "../../reference/subdivisions/graph.ts";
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

/** A bounded face with its holes cut out. Nothing for the unbounded face. */
export function drawFace(
  points: readonly Point[],
  dcel: Pick<Dcel, "origin" | "next">,
  face: Face,
  role: Role,
): Mark[] {
  const corners = (start: number): Point[] => cycleFrom(dcel, start).map((halfEdge) => points[dcel.origin[halfEdge]]);
  if (face.outer === null) return [];
  const holes = face.holes.map(corners).filter((hole) => hole.length > 2);
  return [{ kind: "polygon", corners: corners(face.outer), holes, role }];
}
