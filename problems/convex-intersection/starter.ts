import { orient2d, type Point } from "geojudge";

/**
 * Returns the corners of the intersection, counter-clockwise, each as two edges whose lines cross there.
 * Edge i starts at corner i of [...first, ...second].
 */
export function solve(first: Point[], second: Point[]): [number, number][] {
  // For positive q and s, orient2d([0, 0], [p, q], [r, s]) is the exact sign of p / q - r / s.
  return [];
}
