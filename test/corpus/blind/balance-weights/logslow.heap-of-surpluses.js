// Two passes that visit only the unbalanced points, kept in a heap. O(n log n): in a chain of diamonds joined by
// single edges, Theta(n) points start in the heap and each is popped.
import { Heap } from "geojudge";

export function solve(points, edges, up, down) {
  const weights = edges.map(() => 1);
  const excess = points.map((_, v) => down[v].length - up[v].length);
  for (const [sign, lists, end] of [
    [1, up, 1],
    [-1, down, 0],
  ]) {
    const heap = new Heap(
      (u, v) => sign * (u - v),
      [...points.keys()].filter((v) => sign * excess[v] > 0),
    );
    while (heap.size > 0) {
      const v = heap.pop();
      if (sign * excess[v] <= 0 || lists[v].length === 0) continue;
      const e = lists[v][0],
        u = edges[e][end];
      weights[e] += sign * excess[v];
      excess[u] += excess[v];
      excess[v] = 0;
      heap.push(u);
    }
  }
  return weights;
}
