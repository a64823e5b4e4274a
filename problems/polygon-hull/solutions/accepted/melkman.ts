// O(n): Melkman's algorithm. A deque holds the hull so far, with its newest corner at both ends.
import { orient2d, type Point } from "geojudge";

export function solve(polygon: Point[]): number[] {
  const n = polygon.length;
  const turn = (i: number, j: number, k: number): number => orient2d(polygon[i], polygon[j], polygon[k]);
  let third = 2;
  while (turn(0, 1, third) === 0) third++;
  const deque = new Int32Array(2 * n + 4);
  deque.set(turn(0, 1, third) > 0 ? [third, 0, third - 1, third] : [third, third - 1, 0, third], n);
  let [bottom, top] = [n, n + 3];
  for (let v = third + 1; v < n; v++) {
    if (turn(deque[top - 1], deque[top], v) >= 0 && turn(deque[bottom], deque[bottom + 1], v) >= 0) continue;
    while (turn(deque[top - 1], deque[top], v) <= 0) top--;
    while (turn(deque[bottom], deque[bottom + 1], v) <= 0) bottom++;
    deque[++top] = v;
    deque[--bottom] = v;
  }
  return Array.from(deque.subarray(bottom, top));
}
