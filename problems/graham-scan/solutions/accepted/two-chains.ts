// O(n log n): sorts by x, not by angle, and measures the lower chain twice, the second time upside down.
import { orient2d, type Point } from "geojudge";

function lowerLength(points: Point[]): number {
  const chain: { at: Point; length: number }[] = [];
  for (const at of points.toSorted((p, q) => p[0] - q[0] || p[1] - q[1])) {
    while (chain.length > 1 && orient2d(chain[chain.length - 2].at, chain[chain.length - 1].at, at) < 1) chain.pop();
    const last = chain.at(-1) ?? { at, length: 0 };
    chain.push({ at, length: last.length + Math.hypot(at[0] - last.at[0], at[1] - last.at[1]) });
  }
  return chain[chain.length - 1].length;
}

export const solve = (points: Point[]): number => lowerLength(points) + lowerLength(points.map(([x, y]) => [-x, -y]));
