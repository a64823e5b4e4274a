// O(n log n) on every input: the merges are cheap, but only because all points were sorted by x first.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  function chain(ids: number[]): number[] {
    if (ids.length <= 2) return ids;
    const joined = chain(ids.slice(0, ids.length >> 1));
    for (const i of chain(ids.slice(ids.length >> 1))) {
      for (let k = joined.length; k > 1; k--) {
        if (orient2d(points[joined[k - 2]], points[joined[k - 1]], points[i]) > 0) break;
        joined.pop();
      }
      joined.push(i);
    }
    return joined;
  }
  const sorted = [...points.keys()].sort((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1]);
  const [from, to] = [points[sorted[0]], points[sorted[sorted.length - 1]]];
  if (from[0] === to[0] && from[1] === to[1]) return [0];
  return [...chain(sorted).slice(1), ...chain(sorted.toReversed()).slice(1)];
}
