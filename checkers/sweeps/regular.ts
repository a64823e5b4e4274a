import type { Point } from "../../reference/library/types.ts";
import { compareYX, type Edge } from "../../reference/subdivisions/graph.ts";

/** A vertex that keeps the graph from being regular, and the way in which no edge leads from it. */
export function findIrregular(
  points: readonly Point[],
  edges: readonly Edge[],
): { vertex: number; lacks: "up" | "down" } | undefined {
  for (const lacks of ["down", "up"] as const) {
    const isBeyond = (a: number, b: number): boolean => compareYX(points[a], points[b]) > 0 === (lacks === "up");
    const served = new Set(edges.map(([a, b]) => (isBeyond(a, b) ? b : a)));
    const extreme = points.reduce((best, _, at) => (isBeyond(at, best) ? at : best), 0);
    const vertex = points.findIndex((_, at) => at !== extreme && !served.has(at));
    if (vertex >= 0) return { vertex, lacks };
  }
}
