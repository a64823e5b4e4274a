// Simple counter-clockwise polygons that are monotone in (y, x) order.
import { findFlaw } from "../../checkers/sweeps/monotone.ts";
import type { Point } from "../../reference/library/types.ts";
import { compareYX } from "../../reference/subdivisions/graph.ts";
import { convexPolygon, fromAnyCorner } from "../convex.ts";
import { distinct, LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";

/** Both chains run upwards, and hold the lowest and the highest vertex once between them. */
const joinChains = (random: Random, left: readonly Point[], right: readonly Point[]): Point[] =>
  fromAnyCorner(random, [...right, ...left.toReversed()]);

/** Deals the points that `draw` gives to two chains at random, and drops those that spoil the polygon. */
export function dealtPolygon(random: Random, draw: () => Point[]): Point[] {
  for (;;) {
    const [left, right]: Point[][] = [[], []];
    const leftShare = random.real();
    for (const point of distinct(draw()).sort(compareYX)) (random.chance(leftShare) ? left : right).push(point);
    for (const polygon = joinChains(random, left, right); polygon.length >= 3; ) {
      const flaw = findFlaw(polygon);
      if (!flaw) return polygon;
      polygon.splice(flaw.vertex, 1);
    }
  }
}

/** One vertex on each of n levels, on a random side of the y axis and up to `reach` away from it. */
export function ragged(random: Random, n: number, reach = LIMIT, rise = Math.floor(LIMIT / n)): Point[] {
  const inner = times(n - 2, (at): Point => [random.pick([-1, 1]) * random.integer(1, reach), rise * (at + 1)]);
  const [left, right] = [-1, 1].map((side) => inner.filter(([x]) => Math.sign(x) === side));
  return joinChains(random, [[0, 0], ...left], [...right, [0, rise * (n - 1)]]);
}

/** A narrow corridor that swings from side to side, with a vertex of each chain on every level. */
export function corridor(random: Random, levels: number, swing: number): Point[] {
  const left = times(levels, (y): Point => [random.integer(-swing, swing), y]);
  return joinChains(
    random,
    left,
    left.map(([x, y]) => [x + random.integer(1, 2), y]),
  );
}

/** One chain is a single edge. The other bulges towards it, so all its n - 4 inner vertices are reflex. */
export function crescent(random: Random, n: number, side: 1 | -1): Point[] {
  const round = convexPolygon(random, 2 * n + 8, LIMIT / 2).sort(compareYX);
  const [low, high] = [round[0], round[round.length - 1]];
  const isLeft = ([x, y]: Point): boolean => (high[0] - low[0]) * (y - low[1]) > (high[1] - low[1]) * (x - low[0]);
  const arc = round.filter(isLeft).slice(0, n - 2);
  const back = [arc[arc.length - 1][1] + 1, arc[0][1] - 1].map((y): Point => [-LIMIT, y]);
  return fromAnyCorner(
    random,
    [...arc, ...back].map(([x, y]): Point => [side * x, side * y]),
  );
}

/** The polygon with each edge cut into equal parts, and scaled up so that the cuts are integer points. */
export const subdivided = (polygon: readonly Point[], parts: number): Point[] =>
  polygon.flatMap(([x, y], at) => {
    const [u, v] = polygon[(at + 1) % polygon.length];
    return times(parts, (t): Point => [(parts - t) * x + t * u, (parts - t) * y + t * v]);
  });
