import type { Point, Segment } from "../library/types.ts";
import { cross } from "../plane.ts";
import { buildHierarchy, type Chord } from "./hierarchy.ts";

/** Edge i runs from corner i to the next. A chord's end at a corner counts for the edge that starts there. */
export type Meeting =
  | { kind: "nothing" }
  | { kind: "corner"; corner: number }
  | { kind: "edge"; edge: number }
  | { kind: "chord"; enters: number; leaves: number };

/** A corner's signed distance from the line, up to a factor. */
type Height = (corner: number) => number;

/**
 * The two edges at a lowest corner. Every chord on the way is added to `seen`.
 *
 * Invariant: `before` and `after` meet at a lowest corner of the current inner polygon. By convexity, anything lower
 * lies in one of their two caps.
 */
function descendToLowest(triangle: readonly Chord[], height: Height, seen: Chord[]): [Chord, Chord] {
  let path = [...triangle, triangle[0]];
  for (;;) {
    let lowest = 1;
    for (let at = 2; at < path.length; at++) {
      if (height(path[at].from) < height(path[lowest].from)) lowest = at;
    }
    const [before, after] = [path[lowest - 1], path[lowest]];
    if (!before.halves && !after.halves) return [before, after];
    path = [...(before.halves ?? [before]), ...(after.halves ?? [after])];
    seen.push(...path);
  }
}

/** The edge on which the boundary goes below the line. If a chord goes below it, so does one of its halves. */
function edgeGoingBelow(chords: readonly Chord[], height: Height): number {
  const { from, halves } = chords.find((chord) => height(chord.from) >= 0 && height(chord.to) < 0) as Chord;
  return halves ? edgeGoingBelow(halves, height) : from;
}

/** How a line meets a polygon that has no corner below it, given the edges at a lowest corner. */
function touching([before, after]: [Chord, Chord], height: Height): Meeting {
  if (height(after.from) > 0) return { kind: "nothing" };
  if (height(before.from) === 0) return { kind: "edge", edge: before.from };
  if (height(after.to) === 0) return { kind: "edge", edge: after.from };
  return { kind: "corner", corner: after.from };
}

/** Meets directed lines with a strictly convex, counter-clockwise polygon: O(n) to build, O(log n) a line. */
export function convexLineMeeter(polygon: readonly Point[]): { meet(line: Segment): Meeting } {
  const triangle = buildHierarchy(polygon);

  function meet([a, b]: Segment): Meeting {
    const toTheLeft: Height = (corner) => cross(a, b, polygon[corner]);
    const toTheRight: Height = (corner) => cross(b, a, polygon[corner]);
    const seen = [...triangle];
    for (const height of [toTheLeft, toTheRight]) {
      const edges = descendToLowest(triangle, height, seen);
      if (height(edges[1].from) >= 0) return touching(edges, height);
    }
    // Some of the chords seen close a polygon with corners on both sides, so they cross the line in both directions.
    return { kind: "chord", enters: edgeGoingBelow(seen, toTheLeft), leaves: edgeGoingBelow(seen, toTheRight) };
  }

  return { meet };
}
