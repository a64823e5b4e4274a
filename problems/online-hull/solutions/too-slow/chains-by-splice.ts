// O(n) a call: binary search finds the place in each chain, but `splice` then moves all the corners behind it.
import { orient2d, type Point } from "geojudge";

function insert(chain: Point[], p: Point): number {
  let [from, to] = [0, chain.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if ((chain[middle][0] - p[0] || chain[middle][1] - p[1]) < 0) from = middle + 1;
    else to = middle;
  }
  if (chain[to]?.[0] === p[0] && chain[to][1] === p[1]) return chain.length;
  if (from > 0 && to < chain.length && orient2d(chain[from - 1], chain[to], p) >= 0) return chain.length;
  while (from > 1 && orient2d(chain[from - 2], chain[from - 1], p) <= 0) from--;
  while (to + 1 < chain.length && orient2d(p, chain[to], chain[to + 1]) <= 0) to++;
  chain.splice(from, to - from, p);
  return chain.length;
}

export function build(): { add(p: Point): number } {
  const [lower, upper]: Point[][] = [[], []];
  return { add: ([x, y]) => Math.max(1, insert(lower, [x, y]) + insert(upper, [-x, -y]) - 2) };
}
