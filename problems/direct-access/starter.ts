import type { Point, Rect } from "geojudge";

export function build(points: Point[]): { query(rect: Rect): number[] } {
  // You may store about n² numbers here, but not n³.
  return {
    /** Returns the indices of the points with x1 <= x <= x2 and y1 <= y <= y2, in any order. */
    query([x1, y1, x2, y2]: Rect): number[] {
      return [];
    },
  };
}
