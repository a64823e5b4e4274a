import { inCircle, type Point, type Triangle } from "geojudge";

type Edge = [number, number];

export function build(points: Point[], triangles: Triangle[]): { insert(point: Point, at: number[]): Edge[] } {
  return {
    /** Inserts a point into the triangle or edge with the corners `at`, and returns the edges flipped away. */
    insert(point: Point, at: number[]): Edge[] {
      // For counter-clockwise a, b, c, inCircle(a, b, c, d) is 1 inside their circle, 0 on it and -1 outside.
      return [];
    },
  };
}
