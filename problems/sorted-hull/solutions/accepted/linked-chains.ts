// O(n): grows both chains in one pass, as persistent linked lists.
import { orient2d, type Point } from "geojudge";

type Chain = { index: number; rest: Chain } | null;

export function solve(points: Point[]): number[] {
  const extend = (chain: Chain, index: number, turn: number): Chain =>
    chain?.rest && orient2d(points[chain.rest.index], points[chain.index], points[index]) !== turn
      ? extend(chain.rest, index, turn)
      : { index, rest: chain };
  const indicesOf = (chain: Chain): number[] => {
    const indices: number[] = [];
    for (let link = chain; link; link = link.rest) indices.push(link.index);
    return indices;
  };
  const fresh = [...points.keys()].filter(
    (i) => i === 0 || points[i].some((value, axis) => value !== points[i - 1][axis]),
  );
  const [lower, upper] = [1, -1].map((turn) =>
    indicesOf(fresh.reduce<Chain>((chain, i) => extend(chain, i, turn), null)),
  );
  return lower.reverse().concat(upper.slice(1, -1));
}
