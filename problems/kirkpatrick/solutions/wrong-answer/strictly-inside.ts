// Asks for three strict left turns, so a point on an edge is in no triangle.
import { orient2d, type Point, type Triangle } from "geojudge";

export function build(points: Point[], triangles: Triangle[]): { locate(q: Point): number | null } {
  return {
    locate(q) {
      const index = triangles.findIndex((t) => t.every((a, i) => orient2d(points[a], points[t[(i + 1) % 3]], q) > 0));
      return index === -1 ? null : index;
    },
  };
}
