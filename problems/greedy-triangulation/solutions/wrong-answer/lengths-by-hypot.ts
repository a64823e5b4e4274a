// O(n³), but sorts the pairs by `Math.hypot`, whose rounding breaks ties between equal lengths.
import type { Point } from "geojudge";

type Pair = [number, number];

const side = (a: Point, b: Point, c: Point): number =>
  Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));

export function solve(points: Point[]): Pair[] {
  const pairs: Pair[] = [];
  const taken: Pair[] = [];
  for (let i = 0; i < points.length; i++) for (let j = i + 1; j < points.length; j++) pairs.push([i, j]);
  const length = ([i, j]: Pair): number => Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]);
  const separates = (a: Point, b: Point, c: Point, d: Point): boolean => side(a, b, c) * side(a, b, d) < 0;
  const blocked = (a: Point, b: Point): boolean =>
    taken.some(([k, l]) => separates(a, b, points[k], points[l]) && separates(points[k], points[l], a, b)) ||
    points.some((c) => side(a, b, c) === 0 && (a[0] - c[0]) * (b[0] - c[0]) + (a[1] - c[1]) * (b[1] - c[1]) < 0);
  pairs.sort((e, f) => length(e) - length(f));
  for (const [i, j] of pairs) if (!blocked(points[i], points[j])) taken.push([i, j]);
  return taken;
}
