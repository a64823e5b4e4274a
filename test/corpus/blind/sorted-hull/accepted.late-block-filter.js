// Large inputs are first thinned to the hulls of blocks of 1024, then scanned once more. O(n).
import { orient2d } from "geojudge";

const CUTOFF = 1024;

function thin(points, order) {
  if (order.length <= 4 * CUTOFF) return order;
  const kept = [];
  for (let start = 0; start < order.length; start += CUTOFF) {
    const block = order.slice(start, start + CUTOFF);
    const corners = new Set(hullOfSorted(points, block));
    for (const i of block) if (corners.has(i)) kept.push(i);
  }
  return kept;
}

export function solve(points) {
  return hullOfSorted(points, thin(points, [...points.keys()]));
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
