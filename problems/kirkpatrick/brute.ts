import type { Point, Triangle } from "geojudge";
import { cross } from "geojudge/reference/plane.ts";

/** A point of a triangle cuts it into three parts whose areas add up to the whole. */
export function build(points: Point[], triangles: Triangle[]): { locate(q: Point): number | null } {
  const area = (a: Point, b: Point, c: Point): number => Math.abs(cross(a, b, c));
  const corners = triangles.map((triangle) => triangle.map((vertex) => points[vertex]));
  return {
    locate(q) {
      const index = corners.findIndex(([a, b, c]) => area(q, b, c) + area(a, q, c) + area(a, b, q) === area(a, b, c));
      return index < 0 ? null : index;
    },
  };
}
