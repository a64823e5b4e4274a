// Discards what lies inside the polygon of 16 directional extremes and sorts the rest. O(n log n) everywhere, also
// where O(n) is asked: of a uniform disc a constant share (2.5%) survives and is sorted.
import { orient2d } from "geojudge";

export function solve(points) {
  const byPosition = (a, b) => points[a][0] - points[b][0] || points[a][1] - points[b][1];
  const directions = [
    [1, 0],
    [12, 5],
    [1, 1],
    [5, 12],
    [0, 1],
    [-5, 12],
    [-1, 1],
    [-12, 5],
  ];
  const extremes = [];
  for (const [dx, dy] of directions) {
    let min = 0;
    let max = 0;
    for (let i = 1; i < points.length; i++) {
      const reach = dx * points[i][0] + dy * points[i][1];
      if (reach < dx * points[min][0] + dy * points[min][1]) min = i;
      if (reach > dx * points[max][0] + dy * points[max][1]) max = i;
    }
    extremes.push(min, max);
  }
  const fence = hullOfSorted(points, extremes.sort(byPosition)).map((i) => points[i]);
  const outside = (p) => fence.some((a, k) => orient2d(a, fence[(k + 1) % fence.length], p) <= 0);
  return hullOfSorted(points, [...points.keys()].filter((i) => outside(points[i])).sort(byPosition));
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
