// Wraps up to 2 log n corners, then gives up and sorts. O(n h): the sort only runs when h > log n.
import { orient2d } from "geojudge";

const compare = (a, b) => a[0] - b[0] || a[1] - b[1];
const distance = (a, b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);

export function solve(points) {
  const order = points.map((_, i) => i);
  const start = order.reduce((a, b) => (compare(points[b], points[a]) < 0 ? b : a));
  const hull = [start];
  while (hull.length <= 2 * Math.log2(points.length)) {
    let next = hull[hull.length - 1];
    const from = points[next];
    for (const i of order) {
      const turn = orient2d(from, points[next], points[i]);
      if (turn < 0 || (turn === 0 && distance(from, points[i]) > distance(from, points[next]))) next = i;
    }
    if (compare(points[next], points[start]) === 0) return hull;
    hull.push(next);
  }
  return hullOfSorted(
    points,
    order.sort((a, b) => compare(points[a], points[b])),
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
