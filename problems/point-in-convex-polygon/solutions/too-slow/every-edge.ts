// O(n) a call.
import { orient2d, type Point } from "geojudge";

export function build(polygon: Point[]): { locate(q: Point): string } {
  return {
    locate(q) {
      let place = "inside";
      for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
        const side = orient2d(polygon[j], polygon[i], q);
        if (side < 0) return "outside";
        if (side === 0) place = "boundary";
      }
      return place;
    },
  };
}
