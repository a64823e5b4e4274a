// O(nh), but of several points in one direction it takes whichever comes first, not the farthest.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const lowest = Math.min(...points.map(([, y]) => y));
  const hull = [points.findIndex(([, y]) => y === lowest)];
  for (;;) {
    const here = points[hull[hull.length - 1]];
    let next = points.findIndex(([x, y]) => x !== here[0] || y !== here[1]);
    if (next < 0) return hull;
    for (const [i, point] of points.entries()) if (orient2d(here, points[next], point) < 0) next = i;
    if (hull.includes(next)) return hull;
    hull.push(next);
  }
}
