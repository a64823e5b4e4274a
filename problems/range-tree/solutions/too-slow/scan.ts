// O(n) a call: every point is tested.
import type { Point3 } from "geojudge";

export function build(points: Point3[]): { count(box: number[]): number } {
  return {
    count([x1, y1, z1, x2, y2, z2]) {
      let inside = 0;
      for (const p of points) {
        if (p[0] >= x1 && p[0] <= x2 && p[1] >= y1 && p[1] <= y2 && p[2] >= z1 && p[2] <= z2) inside++;
      }
      return inside;
    },
  };
}
