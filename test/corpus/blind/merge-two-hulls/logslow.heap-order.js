// Orders the corners with the library's heap, then monotone chain. O(n log n): any two n/2-gons force it,
// as each of the n pops sifts through Theta(log n) levels.
import { Heap, orient2d } from "geojudge";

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
  const heap = new Heap(
    compare,
    points.map((_, i) => i),
  );
  const sorted = [];
  while (heap.size > 0) sorted.push(heap.pop());
  return scan(points, sorted);
}
