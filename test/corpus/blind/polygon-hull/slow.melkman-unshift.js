// Melkman's algorithm with a plain array as the deque. O(n^2): on a convex polygon with n corners every vertex
// is unshifted, which moves the whole deque.
import { orient2d } from "geojudge";

export function solve(polygon) {
  const n = polygon.length;
  const turn = (a, b, c) => orient2d(polygon[a], polygon[b], polygon[c]);
  let third = 2;
  while (turn(0, 1, third) === 0) third++;
  const deque = turn(0, 1, third) > 0 ? [third, 0, third - 1, third] : [third, third - 1, 0, third];
  const backTurn = (i) => turn(deque[deque.length - 2], deque[deque.length - 1], i);
  const frontTurn = (i) => turn(deque[0], deque[1], i);
  for (let i = third + 1; i < n; i++) {
    if (backTurn(i) >= 0 && frontTurn(i) >= 0) continue;
    while (backTurn(i) <= 0) deque.pop();
    deque.push(i);
    while (frontTurn(i) <= 0) deque.shift();
    deque.unshift(i);
  }
  deque.pop();
  return deque;
}
