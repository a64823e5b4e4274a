import { orient2d, type Point, type Segment } from "geojudge";

/** `top` and `bottom` are indices of segments, and `leftp` and `rightp` endpoints. Null means unbounded. */
type Trapezoid = { top: number | null; bottom: number | null; leftp: Point | null; rightp: Point | null };

export function build(segments: Segment[]): { follow(segment: Segment): Trapezoid[] } {
  return {
    /** The trapezoids that the segment would cross, from left to right. The map stays as it is. */
    follow(segment: Segment): Trapezoid[] {
      return [];
    },
  };
}
