// Three-pass radix sort on each coordinate (insertion sort up to 24 corners), then monotone chain. O(n).
import { orient2d } from "geojudge";

function scan(points, sorted) {
  const half = (order) => {
    const stack = [];
    for (const i of order) {
      while (
        stack.length > 1 &&
        orient2d(points[stack[stack.length - 2]], points[stack[stack.length - 1]], points[i]) <= 0
      )
        stack.pop();
      stack.push(i);
    }
    stack.pop();
    return stack;
  };
  return [...half(sorted), ...half([...sorted].reverse())];
}

export function solve(first, second) {
  const points = [...first, ...second];
  const compare = (i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1];
  let order = points.map((_, i) => i);
  if (order.length <= 24) {
    for (let i = 1; i < order.length; i++) {
      for (let j = i; j > 0 && compare(order[j], order[j - 1]) < 0; j--)
        [order[j], order[j - 1]] = [order[j - 1], order[j]];
    }
    return scan(points, order);
  }
  for (const axis of [1, 0]) {
    for (const shift of [0, 9, 18]) {
      const starts = new Int32Array(513);
      for (const p of points) starts[(((p[axis] + 1e7) >> shift) & 511) + 1]++;
      for (let d = 0; d < 512; d++) starts[d + 1] += starts[d];
      const next = new Array(order.length);
      for (const i of order) next[starts[((points[i][axis] + 1e7) >> shift) & 511]++] = i;
      order = next;
    }
  }
  return scan(points, order);
}
