import { orient2d, type Point, SortedSet } from "geojudge";

export function build(): { add(p: Point): number } {
  return {
    /** Adds a point, and returns the number of strict corners of the hull so far. */
    add(p: Point): number {
      // new SortedSet(compare) is a balanced tree with add, delete, floor, ceiling, lower, higher and size.
      return 0;
    },
  };
}
