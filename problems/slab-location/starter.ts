import { orient2d, type Point, type Segment } from "geojudge";

export function build(segments: Segment[]): { below(q: Point): number | null } {
  return {
    /** The index of the segment directly below q, or null. */
    below(q: Point): number | null {
      // If a is the left end of the segment ab, orient2d(a, b, q) is 1 when q lies above its line.
      return null;
    },
  };
}
