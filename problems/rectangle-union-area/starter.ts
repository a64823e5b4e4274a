import type { Rect } from "geojudge";

/** Returns the area covered by at least one rectangle. Each is [x1, y1, x2, y2], with x1 < x2 and y1 < y2. */
export function solve(rects: Rect[]): number {
  return 0;
}
