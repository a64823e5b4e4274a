import type { Point } from "../library/types.ts";
import { cross, samePoint } from "../plane.ts";
import { buildHierarchy, type Chord } from "./hierarchy.ts";

export type Place = "inside" | "boundary" | "outside";

/** Locates points in a strictly convex, counter-clockwise polygon: O(n) to build, O(log n) a point. */
export function convexLocator(polygon: readonly Point[]): { locate(q: Point): Place } {
  const triangle = buildHierarchy(polygon);

  /** Invariant: q is in the polygon only if it is in the triangle that `chords` close, or in one of their caps. */
  function descend(q: Point, chords: readonly Chord[]): Place {
    let place: Place = "inside";
    for (const { from, to, halves } of chords) {
      const side = cross(polygon[from], polygon[to], q);
      // Right of a chord, the polygon has nothing but that chord's cap.
      if (side < 0) return halves ? descend(q, halves) : "outside";
      if (side === 0 && (!halves || samePoint(q, polygon[from]) || samePoint(q, polygon[to]))) place = "boundary";
    }
    return place;
  }

  return { locate: (q) => descend(q, triangle) };
}
