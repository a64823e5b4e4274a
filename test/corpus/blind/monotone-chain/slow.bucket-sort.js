// Monotone chain after a bucket sort over the range of (x, y) keys, insertion sort within buckets. O(n^2):
// a shuffled 256 x 256 cluster at the origin and one point at x = 10^7 put nearly everything in two buckets.
import { orient2d } from "geojudge";

export function solve(points) {
  const keys = points.map(([x, y]) => x * 20000001 + y);
  const min = keys.reduce((a, b) => Math.min(a, b));
  const max = keys.reduce((a, b) => Math.max(a, b));
  const buckets = points.map(() => []);
  keys.forEach((key, i) => {
    const bucket = buckets[Math.floor(((key - min) / (max - min + 1)) * keys.length)];
    let k = bucket.length;
    for (; k > 0 && keys[bucket[k - 1]] > key; k--) bucket[k] = bucket[k - 1];
    bucket[k] = i;
  });
  return hullOfSorted(points, buckets.flat());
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
