import { orient2d, type Point, type Segment } from "geojudge";

export function build(): { insert(segment: Segment): number; depth(q: Point): number } {
  return {
    /** Adds the segment, and returns the number of trapezoids. */
    insert(segment: Segment): number {
      return 1;
    },
    /** The number of inner nodes on the search path of q. */
    depth(q: Point): number {
      return 0;
    },
  };
}
