// Subdivisions whose points and faces are listed in a hostile order.
import type { Point } from "../../reference/library/types.ts";
import { inOrder, type OrderName } from "../hostile/orders.ts";

/** Orders the points by y and then x, and the faces by their lowest corners. The first `fixed` points stay in place. */
export function listedByHeight<Face extends readonly number[]>(
  order: OrderName,
  points: readonly Point[],
  faces: readonly Face[],
  fixed = 0,
): { points: Point[]; faces: Face[] } {
  const heightOf = (vertex: number): number[] => [points[vertex][1], points[vertex][0]];
  const lowestOf = (face: Face): number[] => [face.reduce((y, vertex) => Math.min(y, points[vertex][1]), Infinity)];
  const vertices = [...points.keys()];
  const listed = [...vertices.slice(0, fixed), ...inOrder(order, vertices.slice(fixed), heightOf)];
  const renamed = new Map(listed.map((vertex, at) => [vertex, at]));
  return {
    points: listed.map((vertex) => points[vertex]),
    faces: inOrder(order, faces, lowestOf).map((face) => face.map((vertex) => renamed.get(vertex)) as unknown as Face),
  };
}
