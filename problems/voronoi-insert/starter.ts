import { inCircle, orient2d, type Point } from "geojudge";

export function build(sites: Point[]): { add(site: Point, owner: number): number[] } {
  return {
    /** Adds a site that lies in the cell of `owner`, and returns its neighbours. */
    add(site: Point, owner: number): number[] {
      // For counter-clockwise a, b, c, inCircle(a, b, c, d) is 1 inside their circle, 0 on it and -1 outside.
      return [];
    },
  };
}
