import type { Point } from "../library/types.ts";
import { compareXY, cross } from "../plane.ts";
import { extendChain } from "./graham-scan.ts";
import { arc, positionOfLeast } from "./sequences.ts";

/**
 * The hull's corners along a stretch of the boundary between the two extreme vertices, without the last.
 *
 * Invariant: the stack, closed by the goal, is a convex polygon, and no vertex that was skipped or popped is a corner.
 * Each edge of the stack is the lid of a pocket, whose wall is the boundary between the lid's ends. The boundary never
 * crosses itself, so it can leave a pocket only through the lid, and the rest of that convex polygon only across the
 * segment from the top to the goal.
 */
function scanStretch(polygon: readonly Point[], stretch: readonly number[]): number[] {
  const goal = stretch[stretch.length - 1];
  const stack = [stretch[0]];
  const turn = (a: number, b: number, c: number): number => cross(polygon[a], polygon[b], polygon[c]);
  const isUnderLid = (vertex: number): boolean => turn(stack[stack.length - 2], stack[stack.length - 1], vertex) >= 0;

  /** The position of the next vertex to push, after the one at `top`. */
  function nextCandidate(top: number): number {
    let at = top + 1;
    if (top > 0 && !isUnderLid(stretch[at])) return at;
    if (top > 0 && turn(stretch[top - 1], stretch[top], stretch[at]) < 0) {
      // The boundary has turned into the last pocket.
      while (isUnderLid(stretch[at])) at++;
    } else {
      while (stretch[at] !== goal && turn(stretch[top], goal, stretch[at]) >= 0) at++;
    }
    return at;
  }

  for (let top = 0; stretch[top] !== goal; ) {
    top = nextCandidate(top);
    extendChain(polygon, stack, stretch[top]);
  }
  return stack.slice(0, -1);
}

/** The strict corners of the hull of a simple counter-clockwise polygon, by one stack scan with no sorting. O(n). */
export function polygonHull(polygon: readonly Point[]): number[] {
  const vertices = [...polygon.keys()];
  const leftmost = positionOfLeast(polygon, compareXY);
  const rightmost = positionOfLeast(polygon, (a, b) => compareXY(b, a));
  const lower = scanStretch(polygon, arc(vertices, leftmost, rightmost));
  const upper = scanStretch(polygon, arc(vertices, rightmost, leftmost));
  return lower.concat(upper);
}
