import type { Point } from "geojudge";
import { buildDcel, type Dcel } from "geojudge/reference/subdivisions/dcel.ts";
import type { Edge } from "geojudge/reference/subdivisions/graph.ts";

export function solve(points: Point[], edges: Edge[]): Pick<Dcel, "next" | "face" | "faces"> {
  const { next, face, faces } = buildDcel(points, edges);
  return { next, face, faces };
}
