// O(n log n): draws the sorted points from a heap.
import { Heap, orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const heap = new Heap<number>((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1], points.keys());
  const chains: number[][] = [[], []];
  let last = "";
  while (heap.size > 0) {
    const next = heap.pop() as number;
    if (String(points[next]) === last) continue;
    last = String(points[next]);
    chains.forEach((chain, upper) => {
      const turn = (): number =>
        orient2d(points[chain[chain.length - 2]], points[chain[chain.length - 1]], points[next]);
      while (chain.length > 1 && turn() !== (upper ? -1 : 1)) chain.pop();
      chain.push(next);
    });
  }
  return chains[0].concat(chains[1].slice(1, -1).reverse());
}
