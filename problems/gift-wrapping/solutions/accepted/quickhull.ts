// O(nh): Quickhull. Each call finds one corner, with one pass over the points that are still outside.
import type { Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const before = (i: number, j: number): boolean => (points[i][0] - points[j][0] || points[i][1] - points[j][1]) < 0;

  function between(a: number, b: number, candidates: number[]): number[] {
    const [[ax, ay], [bx, by]] = [points[a], points[b]];
    const height = (i: number): number => (by - ay) * (points[i][0] - ax) - (bx - ax) * (points[i][1] - ay);
    const outside = candidates.filter((i) => height(i) > 0);
    if (outside.length === 0) return [];
    const peak = outside.reduce((i, j) => (height(j) > height(i) || (height(j) === height(i) && before(j, i)) ? j : i));
    return [...between(a, peak, outside), peak, ...between(peak, b, outside)];
  }

  const all = [...points.keys()];
  const left = all.reduce((i, j) => (before(j, i) ? j : i));
  const right = all.reduce((i, j) => (before(i, j) ? j : i));
  return left === right ? [left] : [left, ...between(left, right, all), right, ...between(right, left, all)];
}
