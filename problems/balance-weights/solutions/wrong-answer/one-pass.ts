// Pushes surplus weight upwards, but never makes up for a shortfall from below.
import type { Point } from "geojudge";

export function solve(points: Point[], edges: [number, number][], up: number[][], down: number[][]): number[] {
  const weights = edges.map(() => 1);
  for (let v = 1; v < points.length - 1; v++) {
    const arriving = down[v].reduce((sum, edge) => sum + weights[edge], 0);
    if (arriving > up[v].length) weights[up[v][0]] += arriving - up[v].length;
  }
  return weights;
}
