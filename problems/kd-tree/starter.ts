import type { Point, Rect } from "geojudge";

export function build(points: Point[]): { query(rect: Rect): number[] } {
  // Build your tree here, once.
  return {
    /** Returns the indices of the points with x1 <= x <= x2 and y1 <= y <= y2, in any order. */
    query([x1, y1, x2, y2]: Rect): number[] {
      return [];
    },
  };
}
