// Joins each vertex to the latest one of each chain. That needs the chains to see each other everywhere.
import type { Point, Triangle } from "geojudge";

export function solve(polygon: Point[]): Triangle[] {
  const n = polygon.length;
  const lower = (i: number, j: number): boolean => (polygon[i][1] - polygon[j][1] || polygon[i][0] - polygon[j][0]) < 0;
  let left = polygon.reduce((best, _, i) => (lower(i, best) ? i : best), 0);
  let right = left;
  const triangles: Triangle[] = [];
  for (let count = 1; count < n; count++) {
    const [nextLeft, nextRight] = [(left + n - 1) % n, (right + 1) % n];
    const next = lower(nextLeft, nextRight) ? nextLeft : nextRight;
    if (left !== right) triangles.push([left, right, next]);
    if (next === nextLeft) left = next;
    else right = next;
  }
  return triangles;
}
