// Pops only on right turns, so points in the middle of an edge stay.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const order = [...points.keys()].sort((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1]);
  const hull: number[] = [];
  for (const pass of [order, order.toReversed()]) {
    const floor = hull.length + 1;
    for (const i of pass) {
      while (
        hull.length > floor &&
        orient2d(points[hull[hull.length - 2]], points[hull[hull.length - 1]], points[i]) < 0
      ) {
        hull.pop();
      }
      hull.push(i);
    }
    hull.pop();
  }
  return hull.length > 0 ? hull : [0];
}
