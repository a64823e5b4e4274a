// Segments from left to right, under the symbolic shear.
//
// The shear (x, y) → (x + εy, y), for a tiny ε, gives distinct points distinct x. It never has to be computed: it turns
// "left of" into "before, by x and then by y", and it changes no cross product. A vertical segment then leans to the
// right, so its lower end is its left end, and what lies on its left is above it.
import type { Point, Segment } from "../library/types.ts";
import { compareXY, cross } from "../plane.ts";

export interface Span {
  /** Its place in the input. */
  index: number;
  left: Point;
  right: Point;
}

export function spanOf([a, b]: Segment, index: number): Span {
  return compareXY(a, b) < 0 ? { index, left: a, right: b } : { index, left: b, right: a };
}

/** Positive when the point lies above the span's line, negative below it. */
export const sideOf = ({ left, right }: Span, point: Point): number => cross(left, right, point);

/** Orders spans that one vertical line cuts, from the bottom up. They don't cross, so the later start decides. */
export function bottomToTop(s: Span, t: Span): number {
  if (compareXY(s.left, t.left) >= 0) return sideOf(t, s.left) || sideOf(t, s.right);
  return -sideOf(s, t.left);
}
