import type { Segment } from "geojudge";
import { cross } from "geojudge/reference/plane.ts";

/** A fraction with a positive denominator. */
type Fraction = [bigint, bigint];

/** For each line, the values of t at which a + t(b - a) lies in every half-plane. */
export function solve(lines: Segment[]): { kind: string; edges: number[] } {
  let kind = "empty";
  const edges: number[] = [];
  for (const [i, [a, b]] of lines.entries()) {
    const heights = lines.map(([c, d]) => [cross(c, d, a), cross(c, d, b) - cross(c, d, a)].map(BigInt));
    if (heights.some(([start, slope]) => slope === 0n && start < 0n)) continue;
    const lows = heights.filter(([, slope]) => slope > 0n).map(([start, slope]): Fraction => [-start, slope]);
    const highs = heights.filter(([, slope]) => slope < 0n).map(([start, slope]): Fraction => [start, -slope]);
    const gaps = lows.flatMap(([p, q]) => highs.map(([r, s]) => r * q - p * s));
    if (gaps.some((gap) => gap < 0n)) continue;
    if (kind !== "unbounded") kind = gaps.length === 0 ? "unbounded" : "bounded";
    const isTwin = ([c, d]: Segment): boolean =>
      cross(a, b, c) === 0 && cross(a, b, d) === 0 && (b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1]) > 0;
    if (!gaps.includes(0n) && lines.findLastIndex(isTwin) === i) edges.push(i);
  }
  return { kind, edges };
}
