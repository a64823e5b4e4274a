import { inCircle, orient2d, type Point } from "geojudge";

export function build(sites: Point[]): { remove(site: number): [number, number][] } {
  return {
    /** Removes a site, and returns the pairs that become neighbours. */
    remove(site: number): [number, number][] {
      // For counter-clockwise a, b, c, inCircle(a, b, c, d) is 1 inside their circle, 0 on it and -1 outside.
      return [];
    },
  };
}
