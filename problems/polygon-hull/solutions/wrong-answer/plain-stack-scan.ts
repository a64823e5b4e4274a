// O(n): Graham's scan straight along the boundary. A pocket that curls back fools it.
import { orient2d, type Point } from "geojudge";

export function solve(polygon: Point[]): number[] {
  const start = polygon.indexOf(polygon.reduce((p, q) => ((q[0] - p[0] || q[1] - p[1]) < 0 ? q : p)));
  const stack = [start];
  for (let step = 1; step <= polygon.length; step++) {
    const v = (start + step) % polygon.length;
    let top = stack.length - 1;
    while (top > 0 && orient2d(polygon[stack[top - 1]], polygon[stack[top]], polygon[v]) <= 0) top--;
    stack.length = top + 1;
    stack.push(v);
  }
  return stack.slice(1);
}
