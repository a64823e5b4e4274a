import type { Point, Triangle } from "../../reference/library/types.ts";
import { cross } from "../../reference/plane.ts";
import { Fault, invalid, showPoint } from "../kit/faults.ts";
import { validateDistinct } from "../non-crossing.ts";
import { checkTiling } from "../triangulation.ts";

export interface Triangulation {
  points: Point[];
  triangles: Triangle[];
}

/** Refuses anything but counter-clockwise triangles that tile the triangle 0, 1, 2 with all other points inside it. */
export function validateOuterTriangle({ points, triangles }: Triangulation): void {
  validateDistinct(points);
  const [a, b, c] = points;
  if (cross(a, b, c) <= 0) invalid("Points 0, 1 and 2 must run counter-clockwise.");
  points.forEach((point, vertex) => {
    if (vertex < 3 || (cross(a, b, point) > 0 && cross(b, c, point) > 0 && cross(c, a, point) > 0)) return;
    invalid(`Point ${vertex} ${showPoint(point)} must lie strictly inside the triangle of points 0, 1 and 2.`);
  });
  triangles.forEach(([i, j, k], index) => {
    if (cross(points[i], points[j], points[k]) <= 0) invalid(`Triangle ${index} must run counter-clockwise.`);
  });
  try {
    checkTiling(points, [0, 1, 2], triangles, "outer triangle");
  } catch (error) {
    if (Fault.is(error)) invalid(`The triangles must tile the outer triangle, but ${error.message}.`);
    throw error;
  }
}
