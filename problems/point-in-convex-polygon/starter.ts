import { orient2d, type Point } from "geojudge";

type Place = "inside" | "boundary" | "outside";

/** The polygon is strictly convex and runs counter-clockwise. */
export function build(polygon: Point[]): { locate(q: Point): Place } {
  return {
    locate(q: Point): Place {
      // orient2d(a, b, q) is 1 when q lies left of the line from a to b, -1 right of it and 0 on it.
      return "outside";
    },
  };
}
