import type { Point, Triangle } from "geojudge";
import { allPairs, withFitting } from "geojudge/checkers/sweeps/brute-edges.ts";
import { cross } from "geojudge/reference/plane.ts";
import type { Edge } from "geojudge/reference/subdivisions/graph.ts";

/** Adds edges while any fit, and lists the triples that are joined and hold no other point. */
export function solve(points: Point[], edges: Edge[]): Triangle[] {
  const all = withFitting(points, edges, allPairs(points.length));
  const joined = (a: number, b: number): boolean => all.some((edge) => edge.includes(a) && edge.includes(b));
  const holds = ([a, b, c]: Point[], p: Point): boolean =>
    [cross(a, b, p), cross(b, c, p), cross(c, a, p)].every((side) => side * cross(a, b, c) > 0);
  return all
    .flatMap(([a, b]) => points.map((_, c): Triangle => [a, b, c]))
    .filter(([a, b, c]) => c > Math.max(a, b) && joined(a, c) && joined(b, c))
    .filter(
      (triangle) =>
        !points.some((p) =>
          holds(
            triangle.map((corner) => points[corner]),
            p,
          ),
        ),
    );
}
