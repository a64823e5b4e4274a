import type { Rect } from "geojudge";

/** Returns the length of the union's boundary, holes included. Each rectangle is [x1, y1, x2, y2]. */
export function solve(rects: Rect[]): number {
  return 0;
}
