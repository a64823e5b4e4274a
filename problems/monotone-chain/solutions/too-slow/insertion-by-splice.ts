// O(n²): binary search finds each point's place quickly, but `splice` then moves everything behind it.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const sorted: number[] = [];
  for (const [i, [x, y]] of points.entries()) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const [mx, my] = points[sorted[middle]];
      if (mx < x || (mx === x && my < y)) low = middle + 1;
      else high = middle;
    }
    const there = points[sorted[low]];
    if (!there || there[0] !== x || there[1] !== y) sorted.splice(low, 0, i);
  }
  const half = (indices: number[]): number[] => {
    const chain: number[] = [];
    for (const i of indices) {
      while (
        chain.length > 1 &&
        orient2d(points[chain[chain.length - 2]], points[chain[chain.length - 1]], points[i]) <= 0
      ) {
        chain.pop();
      }
      chain.push(i);
    }
    return chain.slice(1);
  };
  return sorted.length === 1 ? sorted : half(sorted).concat(half(sorted.reverse()));
}
