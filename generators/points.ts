// Families of point sets in the plane.
import type { Point } from "../reference/library/types.ts";
import { convexPolygon } from "./convex.ts";
import { type Random, times } from "./random.ts";

export const LIMIT = 10_000_000;

export const pointInSquare = (random: Random, limit = LIMIT): Point => [
  random.integer(-limit, limit),
  random.integer(-limit, limit),
];

export const inSquare = (random: Random, n: number, limit = LIMIT): Point[] =>
  times(n, () => pointInSquare(random, limit));

export function inDisc(random: Random, n: number, radius = LIMIT): Point[] {
  const points: Point[] = [];
  while (points.length < n) {
    const [x, y] = pointInSquare(random, radius);
    if (x * x + y * y <= radius * radius) points.push([x, y]);
  }
  return points;
}

/** On a grid so small that equal, collinear and cocircular points are the rule. */
export function onTinyGrid(random: Random, n: number): Point[] {
  const [width, height] = [random.integer(1, 5), random.integer(1, 5)];
  return times(n, () => [random.integer(0, width), random.integer(0, height)]);
}

/** On one line, which may be vertical or horizontal, with repeats. */
export function onLine(random: Random, n: number, direction?: Point): Point[] {
  const [dx, dy] = direction ?? [random.integer(0, 2), random.pick([-2, -1, 1, 3])];
  const [x, y] = pointInSquare(random, 3);
  return times(n, () => random.integer(-n, n)).map((t) => [x + t * dx, y + t * dy]);
}

/** Every point of a square grid, shuffled. */
export const fullGrid = (random: Random, side: number, spacing = 1): Point[] =>
  random.shuffle(times(side * side, (i) => [spacing * (i % side), spacing * Math.floor(i / side)]));

/** Every point is a strict corner of the hull. Shuffled. */
export const inConvexPosition = (random: Random, n: number): Point[] => random.shuffle(convexPolygon(random, n));

/** Within a few units of the corners of the coordinate range. */
export function nearTheLimits(random: Random, n: number, limit = LIMIT): Point[] {
  const coordinate = (): number => random.pick([-1, 1]) * (limit - random.integer(0, 3));
  return times(n, () => [coordinate(), coordinate()]);
}

/** Along the range's diagonal and at most one unit off it: slopes differ in the last digits that a double holds. */
export function nearlyCollinear(random: Random, n: number, limit = LIMIT): Point[] {
  return times(n, () => random.integer(1 - limit, limit - 1)).map((x) => [x, x + random.integer(-1, 1)]);
}

/** Each point once, in the order of first appearance. */
export const distinct = <P extends readonly number[]>(points: readonly P[]): P[] => [
  ...new Map(points.map((point) => [point.join(), point])).values(),
];
