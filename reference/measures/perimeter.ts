import { type Box, sidesOn } from "../ranges/boxes.ts";
import { PieceTree } from "./piece-tree.ts";
import { verticalSides } from "./sides.ts";

/** The length of the boundary of a union of rectangles that each have area, holes included. O(n log n). */
export function unionPerimeter(rects: readonly Box[]): number {
  const cut = new PieceTree(sidesOn(rects, 1));
  let perimeter = 0;
  let previous = 0;
  for (const { x, low, high, by } of verticalSides(rects)) {
    // Each piece of the cut has traced a bottom and a top since the last stop.
    perimeter += 2 * cut.pieces * (x - previous);
    // Whatever this side newly covers or bares is vertical boundary.
    const before = cut.length;
    cut.change(low, high, by);
    perimeter += Math.abs(cut.length - before);
    previous = x;
  }
  return perimeter;
}
