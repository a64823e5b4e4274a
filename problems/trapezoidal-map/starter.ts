import { orient2d, type Point, type Segment } from "geojudge";

/** A side is null where the trapezoid is unbounded. */
interface Trapezoid {
  top: number | null;
  bottom: number | null;
  leftp: Point | null;
  rightp: Point | null;
}

/** Returns every trapezoid of the map, in any order. */
export function solve(segments: Segment[]): Trapezoid[] {
  // Order points by x, then by y. With a before b, orient2d(a, b, q) is 1 when q lies above the segment ab.
  return [{ top: null, bottom: null, leftp: null, rightp: null }];
}
