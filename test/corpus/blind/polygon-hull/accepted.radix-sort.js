// Six counting-sort passes of 9 bits, then monotone chain; tiny inputs use the built-in sort. O(n), as the
// coordinates have 25 bits.
import { orient2d } from "geojudge";

const CUTOFF = 200;

function countingPass(order, digit) {
  const starts = new Int32Array(513);
  for (const i of order) starts[digit(i) + 1]++;
  for (let d = 1; d < starts.length; d++) starts[d] += starts[d - 1];
  const result = new Array(order.length);
  for (const i of order) result[starts[digit(i)]++] = i;
  return result;
}

export function solve(polygon) {
  let order = polygon.map((_, i) => i);
  if (order.length < CUTOFF) {
    order.sort((a, b) => polygon[a][0] - polygon[b][0] || polygon[a][1] - polygon[b][1]);
  } else {
    for (const axis of [1, 0]) {
      for (const shift of [0, 9, 18]) order = countingPass(order, (i) => ((polygon[i][axis] + 1e7) >> shift) & 511);
    }
  }
  return hullOfSorted(polygon, order);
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
