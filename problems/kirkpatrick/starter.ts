import { orient2d, type Point, type Triangle } from "geojudge";

/** Points 0, 1 and 2 are the outer corners, and every triangle runs counter-clockwise. */
export function build(points: Point[], triangles: Triangle[]): { locate(q: Point): number | null } {
  return {
    /** The index of a triangle that holds q, or null. */
    locate(q: Point): number | null {
      return null;
    },
  };
}
