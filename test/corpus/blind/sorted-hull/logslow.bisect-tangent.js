// Monotone chain that finds by binary search how much of the stack to keep, whenever the top has to go.
// O(n log n): on a convex chain with an inner point after each corner, half the points search a stack of size ~n.
import { orient2d } from "geojudge";

function chain(points, from, step) {
  const stack = [];
  let size = 0;
  for (let i = from; i >= 0 && i < points.length; i += step) {
    if (size > 1 && orient2d(points[stack[size - 2]], points[stack[size - 1]], points[i]) <= 0) {
      let lo = 1;
      size--;
      while (lo < size) {
        const mid = (lo + size) >> 1;
        if (orient2d(points[stack[mid - 1]], points[stack[mid]], points[i]) > 0) lo = mid + 1;
        else size = mid;
      }
    }
    stack[size++] = i;
  }
  return stack.slice(0, size - 1);
}

export function solve(points) {
  const last = points.length - 1;
  if (points[0][0] === points[last][0] && points[0][1] === points[last][1]) return [0];
  return chain(points, 0, 1).concat(chain(points, last, -1));
}
