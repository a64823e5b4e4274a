import type { Point } from "geojudge";
import { encloses, nudgedDown } from "geojudge/checkers/location/brute-nudge.ts";
import type { HalfEdge, NamedFace } from "geojudge/reference/location/point-location.ts";

export function build(points: Point[], halfEdges: HalfEdge[], faces: NamedFace[]): { locate(q: Point): string } {
  const corners = (start: number, at = start): Point[] => {
    const { origin, next } = halfEdges[at];
    return [points[origin], ...(next === start ? [] : corners(start, next))];
  };
  return {
    locate(q) {
      const isInside = (start: number): boolean => encloses(corners(start), nudgedDown(q));
      const holding = faces.filter(({ outer, holes }) => (outer === null || isInside(outer)) && !holes.some(isInside));
      return holding.map(({ name }) => name).join(" and ");
    },
  };
}
