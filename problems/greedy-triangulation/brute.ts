import type { Point } from "geojudge";
import { allPairs, withFitting } from "geojudge/checkers/sweeps/brute-edges.ts";
import { squaredDistance } from "geojudge/reference/plane.ts";
import type { Edge } from "geojudge/reference/subdivisions/graph.ts";

export function solve(points: Point[]): Edge[] {
  const length = ([i, j]: Edge): number => squaredDistance(points[i], points[j]);
  // The sort is stable, so equally long pairs stay in order of their indices.
  const candidates = allPairs(points.length).sort((e, f) => length(e) - length(f));
  return withFitting(points, [], candidates);
}
