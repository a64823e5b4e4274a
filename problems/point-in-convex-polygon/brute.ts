import type { Point } from "geojudge";
import { cross, onSegment } from "geojudge/reference/plane.ts";

export function build(polygon: Point[]): { locate(q: Point): string } {
  const edges = polygon.map((corner, i) => [corner, polygon[(i + 1) % polygon.length]]);
  return {
    locate(q) {
      if (edges.some(([a, b]) => onSegment(q, a, b))) return "boundary";
      return edges.every(([a, b]) => cross(a, b, q) > 0) ? "inside" : "outside";
    },
  };
}
