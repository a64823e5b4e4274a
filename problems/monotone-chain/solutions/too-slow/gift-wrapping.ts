// O(nh): one pass over all points for each corner.
import { orient2d, type Point } from "geojudge";

const distance = (a: Point, b: Point): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);

export function solve(points: Point[]): number[] {
  let start = 0;
  points.forEach(([x, y], i) => {
    if (x < points[start][0] || (x === points[start][0] && y < points[start][1])) start = i;
  });
  const hull: number[] = [];
  let current = start;
  do {
    hull.push(current);
    const from = points[current];
    for (let i = 0; i < points.length; i++) {
      const side = orient2d(from, points[current], points[i]);
      if (side < 0 || (side === 0 && distance(from, points[i]) > distance(from, points[current]))) current = i;
    }
  } while (distance(points[current], points[start]) > 0);
  return hull;
}
