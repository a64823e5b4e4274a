// Points with boxes to search them by, in any dimension d.
import type { Box, Coordinates } from "../../reference/ranges/boxes.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";

export interface Scene {
  points: Coordinates[];
  boxes: Box[];
}

export type Family = (random: Random, d: number, n: number, calls: number) => Scene;

/** The box with this interval on each axis. The two ends may come in either order. */
export function boxOf(d: number, intervalOn: (axis: number) => readonly [number, number]): number[] {
  const intervals = times(d, intervalOn);
  return [...intervals.map(([a, b]) => Math.min(a, b)), ...intervals.map(([a, b]) => Math.max(a, b))];
}

const anyCoordinate = (random: Random): number => random.integer(-LIMIT, LIMIT);

const spread = (random: Random, d: number, n: number): number[][] =>
  times(n, () => times(d, () => anyCoordinate(random)));

/** Thin on each axis in turn, somewhere within `reach` of zero, and across most of the space on the others. */
function thinBoxes(random: Random, d: number, count: number, reach: number, thickness: number): Box[] {
  const far = (): number => random.integer(LIMIT / 2, LIMIT);
  return times(count, (call) => {
    const low = random.integer(-reach, reach - thickness);
    return boxOf(d, (axis) => (axis === call % d ? [low, low + thickness] : [-far(), far()]));
  });
}

/** Uniform points, and boxes between uniform corners. */
export const anywhere: Family = (random, d, n, calls) => ({
  points: spread(random, d, n),
  boxes: times(calls, () => boxOf(d, () => [anyCoordinate(random), anyCoordinate(random)])),
});

/** Uniform points, and slices that hold one or two of them. Whichever axis is sorted, some slices span most of it. */
export const slices: Family = (random, d, n, calls) => ({
  points: spread(random, d, n),
  boxes: thinBoxes(random, d, calls, LIMIT, Math.floor((4 * LIMIT) / Math.max(2, n))),
});

/** Uniform points, and cubes that hold about one. In the plane, a cube's slab holds √n points: too many to scan. */
export const cubes: Family = (random, d, n, calls) => {
  const side = Math.floor((2 * LIMIT) / n ** (1 / d));
  const lows = (): number[] => times(d, () => random.integer(-LIMIT, LIMIT - side));
  return {
    points: spread(random, d, n),
    boxes: times(calls, lows).map((low) => [...low, ...low.map((value) => value + side)]),
  };
};

/**
 * Points crowd in one thin plate for each axis, and nearly empty slices run inside the plates. Two far corners keep the
 * bounding box large, so a plate falls into one or two layers of a uniform grid's cells.
 */
export const plates: Family = (random, d, n, calls) => ({
  points: random.shuffle(
    spread(random, d, n).map((point, i) =>
      i < 2 ? point.fill(i === 0 ? -LIMIT : LIMIT) : point.with(i % d, random.integer(-2 * n, 2 * n)),
    ),
  ),
  boxes: thinBoxes(random, d, calls, 2 * n, Math.min(4 * n, 4 * d)),
});

/**
 * On a line: most points repeat √n close values, and the ranges lie between those, with one point each. Two far points
 * make buckets of equal width much wider than the crowd.
 */
export const crowd: Family = (random, _, n, calls) => {
  const gaps = Math.floor(Math.sqrt(n));
  const repeated = (): number => 4 * random.integer(0, gaps - 1);
  const values = [-LIMIT, LIMIT, ...times(gaps, (gap) => 4 * gap + 2), ...times(n - gaps - 2, repeated)];
  return {
    points: random.shuffle(values).map((value) => [value]),
    boxes: times(calls, repeated).map((value) => [value + 1, value + 3]),
  };
};

/**
 * Each point's coordinates add up to zero, so none is below another on all axes. A box from a point to a far corner
 * holds that point alone, although its slab on every axis is full. For d of 2 or more.
 */
export const diagonal: Family = (random, d, n, calls) => {
  const reach = Math.floor(LIMIT / (d - 1));
  const points = times(n, () => {
    const free = times(d - 1, () => random.integer(-reach, reach));
    return [...free, free.reduce((rest, value) => rest - value, 0)];
  });
  const boxes = times(calls, (call) => {
    const corner = random.pick(points);
    return boxOf(d, (axis) => [corner[axis], call % 2 === 0 ? -LIMIT : LIMIT]);
  });
  return { points, boxes };
};

/** Boxes whose sides pass through the points, or miss them by one. */
export function grazing(random: Random, points: Coordinates[], calls: number): Scene {
  const near = (value: number): number => Math.max(-LIMIT, Math.min(LIMIT, value + random.pick([-1, 0, 0, 0, 1])));
  const boxes = times(calls, () => {
    const [a, b] = [random.pick(points), random.pick(points)];
    return boxOf(a.length, (axis) => [near(a[axis]), near(b[axis])]);
  });
  return { points, boxes };
}
