// O(n²): walks a chain from the lowest point to the highest through each edge that is still dry.
import type { Point } from "geojudge";

export function solve(points: Point[], edges: [number, number][], up: number[][], down: number[][]): number[] {
  const weights = edges.map(() => 0);
  for (const [edge, [low, high]] of edges.entries()) {
    if (weights[edge] > 0) continue;
    weights[edge] = 1;
    for (let v = low; v > 0; v = edges[down[v][0]][0]) weights[down[v][0]]++;
    for (let v = high; v < points.length - 1; v = edges[up[v][0]][1]) weights[up[v][0]]++;
  }
  return weights;
}
