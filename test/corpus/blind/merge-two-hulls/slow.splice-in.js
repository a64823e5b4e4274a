// Orders each polygon by walking both chains, splices the second's corners into the first's list, then monotone chain.
// O(n^2): with two interleaved n/2-gons (a circle and a slightly turned copy) each splice shifts Theta(n) elements.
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
  const inOrder = (offset, n) => {
    let low = 0;
    for (let i = 1; i < n; i++) if (compare(offset + i, offset + low) < 0) low = i;
    let high = low + n - 1;
    const order = [];
    while (low <= high) {
      if (compare(offset + (low % n), offset + (high % n)) < 0) order.push(offset + (low++ % n));
      else order.push(offset + (high-- % n));
    }
    return order;
  };
  const sorted = inOrder(0, first.length);
  let at = 0;
  for (const i of inOrder(first.length, second.length)) {
    while (at < sorted.length && compare(sorted[at], i) < 0) at++;
    sorted.splice(at, 0, i);
  }
  return scan(points, sorted);
}
