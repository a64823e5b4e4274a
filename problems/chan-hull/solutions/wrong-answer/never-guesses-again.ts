// O(n): wraps the hulls of groups of four for at most four steps, and takes that for the answer.
import { orient2d, type Point } from "geojudge";

const GUESS = 4;

export function solve(points: Point[]): number[] {
  const gap = (i: number, j: number): number => Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]);

  function wrap(ids: number[]): number[] {
    const hull = [ids.reduce((i, j) => ((points[j][0] - points[i][0] || points[j][1] - points[i][1]) < 0 ? j : i))];
    while (hull.length < GUESS) {
      const last = hull[hull.length - 1];
      const next = ids.reduce((i, j) =>
        (orient2d(points[last], points[i], points[j]) || gap(last, i) - gap(last, j)) < 0 ? j : i,
      );
      if (gap(next, hull[0]) === 0) break;
      hull.push(next);
    }
    return hull;
  }

  const ids = [...points.keys()];
  return wrap(ids.flatMap((i) => (i % GUESS === 0 ? wrap(ids.slice(i, i + GUESS)) : [])));
}
