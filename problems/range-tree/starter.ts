import type { Point3 } from "geojudge";

type Box = readonly [x1: number, y1: number, z1: number, x2: number, y2: number, z2: number];

export function build(points: Point3[]): { count(box: Box): number } {
  // Build your tree here, once.
  return {
    /** Returns how many points lie in the closed box. */
    count([x1, y1, z1, x2, y2, z2]: Box): number {
      return 0;
    },
  };
}
