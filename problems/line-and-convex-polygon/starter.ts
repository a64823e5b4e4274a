import { orient2d, type Point, type Segment } from "geojudge";

type Meeting =
  | { kind: "nothing" }
  | { kind: "corner"; corner: number }
  | { kind: "edge"; edge: number }
  | { kind: "chord"; enters: number; leaves: number };

/** The polygon is strictly convex and runs counter-clockwise. Edge i runs from corner i to the next. */
export function build(polygon: Point[]): { meet(line: Segment): Meeting } {
  return {
    meet([a, b]: Segment): Meeting {
      // orient2d(a, b, q) is 1 when q lies left of the line from a to b, -1 right of it and 0 on it.
      return { kind: "nothing" };
    },
  };
}
