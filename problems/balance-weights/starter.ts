import type { Point } from "geojudge";

/** Returns a weight for each edge. */
export function solve(points: Point[], edges: [number, number][], up: number[][], down: number[][]): number[] {
  return edges.map(() => 1);
}
