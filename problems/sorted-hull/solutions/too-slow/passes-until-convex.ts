// O(n²): drops every dent of a chain in one pass, and repeats until none is left. A hidden arc loses one point a pass.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const isNew = (i: number): boolean => i === 0 || points[i].some((value, axis) => value !== points[i - 1][axis]);
  const order = [...points.keys()].filter(isNew);
  if (order.length < 3) return order;

  function convexChain(chain: number[]): number[] {
    for (;;) {
      const last = chain.length - 1;
      const turnsLeft = (at: number): boolean =>
        orient2d(points[chain[at - 1]], points[chain[at]], points[chain[at + 1]]) > 0;
      const kept = chain.filter((_, at) => at === 0 || at === last || turnsLeft(at));
      if (kept.length === chain.length) return chain.slice(0, last);
      chain = kept;
    }
  }

  return [...convexChain(order), ...convexChain(order.toReversed())];
}
