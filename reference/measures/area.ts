import { type Box, sidesOn } from "../ranges/boxes.ts";
import { CoverTree } from "./cover-tree.ts";
import { verticalSides } from "./sides.ts";

/** The area of a union of rectangles that each have area, by a sweep from left to right. O(n log n). */
export function unionArea(rects: readonly Box[]): number {
  // The tree holds the y-intervals of the rectangles that the sweep line cuts.
  const cut = new CoverTree(sidesOn(rects, 1));
  let area = 0;
  let previous = 0;
  for (const { x, low, high, by } of verticalSides(rects)) {
    area += cut.length * (x - previous);
    cut.change(low, high, by);
    previous = x;
  }
  return area;
}
