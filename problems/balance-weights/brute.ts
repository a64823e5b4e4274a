import type { Point } from "geojudge";
import type { Edge } from "geojudge/reference/subdivisions/graph.ts";

/** One path from the lowest point to the highest through each edge. An edge weighs as many as use it. */
export function solve(_points: Point[], edges: Edge[]): number[] {
  const onwards = (edge: Edge, end: 0 | 1): Edge[] => {
    const next = edges.find((other) => other[1 - end] === edge[end]);
    return next ? [next, ...onwards(next, end)] : [];
  };
  const paths = edges.map((edge) => [...onwards(edge, 0), edge, ...onwards(edge, 1)]);
  return edges.map((edge) => paths.filter((path) => path.includes(edge)).length);
}
