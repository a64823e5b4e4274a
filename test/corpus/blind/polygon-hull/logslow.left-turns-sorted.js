// Keeps the left-turning vertices, then built-in sort (linear on long runs) and monotone chain. O(n log n):
// a comb with n/4 horizontal teeth of random lengths leaves their tips in random x order.
import { orient2d } from "geojudge";

export function solve(polygon) {
  const n = polygon.length;
  const convex = [];
  for (let i = 0; i < n; i++) {
    if (orient2d(polygon[(i + n - 1) % n], polygon[i], polygon[(i + 1) % n]) > 0) convex.push(i);
  }
  convex.sort((a, b) => polygon[a][0] - polygon[b][0] || polygon[a][1] - polygon[b][1]);
  return hullOfSorted(polygon, convex);
}

function halfHull(points, order) {
  const stack = [];
  for (const i of order) {
    while (
      stack.length > 1 &&
      orient2d(points[stack[stack.length - 2]], points[stack[stack.length - 1]], points[i]) <= 0
    ) {
      stack.pop();
    }
    stack.push(i);
  }
  return stack;
}

function hullOfSorted(points, order) {
  const first = points[order[0]];
  const last = points[order[order.length - 1]];
  if (first[0] === last[0] && first[1] === last[1]) return [order[0]];
  const lower = halfHull(points, order);
  const upper = halfHull(points, order.slice().reverse());
  return lower.slice(0, -1).concat(upper.slice(0, -1));
}
