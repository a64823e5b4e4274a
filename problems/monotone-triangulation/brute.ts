import type { Point, Triangle } from "geojudge";
import { cross } from "geojudge/reference/plane.ts";

/** Cuts off any strictly convex corner whose triangle touches no other vertex, until nothing is left. */
export function solve(polygon: Point[]): Triangle[] {
  const isEar = (corners: Triangle, rest: number[]): boolean => {
    const [a, b, c] = corners.map((corner) => polygon[corner]);
    const touches = (p: Point): boolean => cross(a, b, p) >= 0 && cross(b, c, p) >= 0 && cross(c, a, p) >= 0;
    return cross(a, b, c) > 0 && rest.every((vertex) => corners.includes(vertex) || !touches(polygon[vertex]));
  };
  const clip = (rest: number[]): Triangle[] => {
    const corners = rest.map(
      (vertex, at): Triangle => [vertex, rest[(at + 1) % rest.length], rest[(at + 2) % rest.length]],
    );
    const ear = corners.find((triangle) => isEar(triangle, rest));
    return ear ? [ear, ...clip(rest.filter((vertex) => vertex !== ear[1]))] : [];
  };
  return clip([...polygon.keys()]);
}
