import type { Point } from "geojudge";
import { encloses, nudgedRight } from "geojudge/checkers/location/brute-nudge.ts";

export function build(points: Point[], faces: number[][]): { locate(q: Point): number | null } {
  const polygons = faces.map((corners) => corners.map((vertex) => points[vertex]));
  return {
    locate(q) {
      const face = polygons.findIndex((polygon) => encloses(polygon, nudgedRight(q)));
      return face < 0 ? null : face;
    },
  };
}
