// Families of segments that may cross, touch and overlap.
import type { Point, Segment } from "../../reference/library/types.ts";
import { samePoint } from "../../reference/plane.ts";
import { LIMIT, pointInSquare } from "../points.ts";
import { type Random, times } from "../random.ts";
import type { Distortion } from "./distortions.ts";

/** In random order, and each either way round. */
export const jumble = (random: Random, segments: readonly Segment[]): Segment[] =>
  random.shuffle(segments).map(([a, b]) => (random.chance(0.5) ? [a, b] : [b, a]));

export const moveSegments = (segments: readonly Segment[], move: Distortion): Segment[] =>
  segments.map(([a, b]) => [move(a), move(b)]);

/** n segments, each between two different points that `end` draws. */
export const between = (n: number, end: () => Point): Segment[] =>
  times(n, () => {
    for (;;) {
      const [a, b] = [end(), end()];
      if (!samePoint(a, b)) return [a, b];
    }
  });

/** In the square from 0 to `side`. */
export const onGrid = (random: Random, n: number, side: number): Segment[] =>
  between(n, () => [random.integer(0, side), random.integer(0, side)]);

/** Each along one of the given lines through the origin, so they overlap, abut and meet there. */
export function alongLines(random: Random, n: number, directions: readonly Point[], reach: number): Segment[] {
  return times(n, () => random.pick(directions)).flatMap(([dx, dy]) =>
    between(1, () => {
      const step = random.integer(-reach, reach);
      return [step * dx, step * dy];
    }),
  );
}

/** Horizontal and vertical, in the square from 0 to `side`. */
export const axisParallel = (random: Random, n: number, side: number): Segment[] =>
  times(n, () => [random.integer(0, side), random.integer(0, 1)]).flatMap(([level, upright]) =>
    between(1, () => (upright ? [level, random.integer(0, side)] : [random.integer(0, side), level])),
  );

/** n segments through one point whose coordinates are thirds, which no double holds. */
export function throughOnePoint(random: Random, n: number): Segment[] {
  return times(n, () => {
    const [dx, dy] = times(2, () => 3 * random.integer(-1e6, 1e6) + 1);
    const [x, y] = [(1 - dx) / 3, (1 - dy) / 3].map((value) => value + 7e6);
    return [
      [x, y],
      [x + dx, y + dy],
    ];
  });
}

/** n long segments that miss one far-off point by about 10^-7. Some of their crossings are 10^-14 apart. */
export function almostThroughOnePoint(random: Random, n: number): Segment[] {
  const far = random.integer(3e6, 4e6);
  return times(n, (at) => {
    const [signX, signY] = [at % 2 ? 1 : -1, at % 4 < 2 ? 1 : -1];
    const place = (x: number, y: number): Point => [5e6 + signX * x, 5e6 + signY * y];
    const reach = far + (at >> 2);
    return [place(-reach, 1 - reach), place(reach + 1, reach)];
  });
}

/** Short segments all over the range. Each crosses about one other, whatever n is. */
export function needles(random: Random, n: number): Segment[] {
  const reach = Math.round(LIMIT / Math.sqrt(n));
  return times(n, () => pointInSquare(random, LIMIT / 2)).flatMap(([x, y]) =>
    between(1, () => [x + random.integer(-reach, reach), y + random.integer(-reach, reach)]),
  );
}

/** n / 2 long, narrow, slanted crosses side by side. All bounding boxes overlap, and k = n / 2. */
export function hatching(random: Random, n: number): Segment[] {
  const step = Math.floor(LIMIT / (2 * n));
  const end = (sign: number, lane: number): Point => {
    const [along, offset] = [sign * random.integer(6e6, 7e6), step * lane - LIMIT / 4];
    return [along - offset, along + offset];
  };
  return jumble(
    random,
    times(n, (at) => [end(-1, at), end(1, at ^ 1)]),
  );
}

/** n / 2 segments that overlap on one line, and n / 2 parallel ones that cross them all. */
export function crossedBundle(random: Random, n: number): Segment[] {
  const step = Math.floor(LIMIT / (2 * n));
  const onLine = (along: number, offset = 0): Point => [along - offset, along + offset];
  const strands = times(n / 2, (): Segment => [onLine(-random.integer(5e6, 9e6)), onLine(random.integer(5e6, 9e6))]);
  const rungs = times(n / 2, (at): Segment => [onLine(step * at, -1e5), onLine(step * at, random.integer(1, 1e5))]);
  return jumble(random, [...strands, ...rungs]);
}
