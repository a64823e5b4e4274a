// O(n³) without a sort: takes the best pair that is left, strikes out all that cross it, and recurses.
import { orient2d, type Point } from "geojudge";

interface Pair {
  i: number;
  j: number;
  length: number;
}

export function solve(points: Point[]): [number, number][] {
  const distance = ([x, y]: Point, [u, v]: Point): number => (x - u) ** 2 + (y - v) ** 2;
  const side = ({ i, j }: Pair, k: number): number => orient2d(points[i], points[j], points[k]);
  const splits = (p: Pair, q: Pair): boolean => side(p, q.i) * side(p, q.j) < 0;
  const isClear = (pair: Pair): boolean =>
    points.every(
      (p, k) =>
        side(pair, k) !== 0 || Math.max(distance(p, points[pair.i]), distance(p, points[pair.j])) >= pair.length,
    );

  function take(left: Pair[]): [number, number][] {
    if (left.length === 0) return [];
    const best = left.reduce((p, q) => (q.length < p.length ? q : p));
    return [[best.i, best.j], ...take(left.filter((p) => p !== best && !(splits(p, best) && splits(best, p))))];
  }
  const pairs = points.flatMap((p, i) => points.map((q, j) => ({ i, j, length: distance(p, q) })));
  return take(pairs.filter((pair) => pair.i < pair.j && isClear(pair)));
}
