import { orient2d, type Point } from "geojudge";

/** Each face lists the indices of its corners, counter-clockwise. */
export function build(points: Point[], faces: number[][]): { locate(q: Point): number | null } {
  return {
    /** The index of the face that holds (x + δ, y + δ²), or null. */
    locate(q: Point): number | null {
      return null;
    },
  };
}
