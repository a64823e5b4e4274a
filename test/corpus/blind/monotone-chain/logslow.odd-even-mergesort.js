// Monotone chain after Batcher's merge-exchange sort. O(n log^2 n): the network makes about n log^2 n / 4
// comparisons on every input, random points for instance.
import { orient2d } from "geojudge";

export function solve(points) {
  const n = points.length;
  const keys = points.map(([x, y]) => x * 20000001 + y);
  const order = points.map((_, i) => i);
  for (let p = 1; p < n; p *= 2) {
    for (let k = p; k >= 1; k >>= 1) {
      for (let j = k % p; j + k < n; j += 2 * k) {
        for (let i = j; i < j + k && i + k < n; i++) {
          if ((i ^ (i + k)) < 2 * p && keys[order[i]] > keys[order[i + k]]) {
            const held = order[i];
            order[i] = order[i + k];
            order[i + k] = held;
          }
        }
      }
    }
  }
  return hullOfSorted(points, order);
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
