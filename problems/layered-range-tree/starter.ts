import type { Point, Rect } from "geojudge";

export function build(points: Point[]): { count(rect: Rect): number } {
  // Build your tree here, once.
  return {
    /** Returns how many points have x1 <= x <= x2 and y1 <= y <= y2. */
    count([x1, y1, x2, y2]: Rect): number {
      return 0;
    },
  };
}
