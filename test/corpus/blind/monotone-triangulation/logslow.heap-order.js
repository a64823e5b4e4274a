// The stack algorithm, with the vertices drawn from a binary heap. O(n log n): on any polygon, say a convex one,
// the n pops sift through Theta(log n) levels on average.
import { Heap, orient2d } from "geojudge";

export function solve(polygon) {
  const n = polygon.length;
  const byHeight = (u, v) => polygon[u][1] - polygon[v][1] || polygon[u][0] - polygon[v][0];
  const heap = new Heap(byHeight, polygon.keys());
  const order = polygon.map(() => heap.pop());
  const chain = (v) => (byHeight(v, (v + 1) % n) < 0 ? 1 : -1);
  const triangles = [];
  const stack = [order[0], order[1]];
  for (let i = 2; i < n; i++) {
    const v = order[i],
      last = order[i - 1];
    if (i === n - 1 || chain(v) !== chain(last)) {
      while (stack.length > 1) triangles.push([v, stack.pop(), stack[stack.length - 1]]);
      stack[0] = last;
    } else {
      while (stack.length > 1) {
        const a = stack[stack.length - 2],
          b = stack[stack.length - 1];
        if (orient2d(polygon[a], polygon[b], polygon[v]) !== chain(v)) break;
        triangles.push([a, stack.pop(), v]);
      }
    }
    stack.push(v);
  }
  return triangles;
}
