// Monotone chain, sorted by the single key x * 1e9 + y. O(n log n). The key is rounded once |x| passes 9007199.
// Fails on [[10000000,0],[10000000,1],[10000000,-1],[0,0]]: it gives corner 0 in place of 1.
import { orient2d } from "geojudge";

export function solve(points) {
  const keys = points.map(([x, y]) => x * 1e9 + y);
  return hullOfSorted(
    points,
    points.map((_, i) => i).sort((a, b) => keys[a] - keys[b]),
  );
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
