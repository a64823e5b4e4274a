// O(n log n): sorts the sorted points again, by merging.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const before = (i: number, j: number): boolean => (points[i][0] - points[j][0] || points[i][1] - points[j][1]) <= 0;
  function mergeSort(from: number, to: number): number[] {
    if (to - from === 1) return [from];
    const [left, right] = [mergeSort(from, (from + to) >> 1), mergeSort((from + to) >> 1, to)];
    const merged: number[] = [];
    for (let l = 0, r = 0; l + r < to - from; ) {
      merged.push(r === right.length || (l < left.length && before(left[l], right[r])) ? left[l++] : right[r++]);
    }
    return merged;
  }
  const order = mergeSort(0, points.length);
  if (before(order[order.length - 1], order[0])) return [0];
  return [order, order.toReversed()].flatMap((pass) => {
    const chain: number[] = [];
    for (const i of pass) {
      while (
        chain.length > 1 &&
        orient2d(points[chain[chain.length - 2]], points[chain[chain.length - 1]], points[i]) < 1
      )
        chain.pop();
      chain.push(i);
    }
    return chain.slice(1);
  });
}
