// Intervals, rectangles and boxes whose union is to be measured. All have positive sides unless they say otherwise.
import type { Box } from "../../reference/ranges/boxes.ts";
import { type Random, times } from "../random.ts";
import { boxOf } from "../ranges/scenes.ts";

/** The dimension, and the greatest absolute value of a coordinate. */
export interface Space {
  d: number;
  limit: number;
}

export type BoxFamily = (random: Random, n: number, space: Space) => Box[];

/** Both ends are uniform from `from` to `to`, and different. */
function within(random: Random, from: number, to: number): [number, number] {
  const [a, b] = [random.integer(from, to), random.integer(from, to - 1)];
  return [a, b < a ? b : b + 1];
}

function ofLength(random: Random, length: number, limit: number): [number, number] {
  const low = random.integer(-limit, limit - length);
  return [low, low + length];
}

const across = (random: Random, limit: number): [number, number] => [
  -random.integer(Math.ceil(limit / 2), limit),
  random.integer(Math.ceil(limit / 2), limit),
];

/** Between uniform corners: any cut through the middle meets about half of them. */
export const overlapping: BoxFamily = (random, n, { d, limit }) =>
  times(n, () => boxOf(d, () => within(random, -limit, limit)));

/** All hold the origin. Along any axis they start one by one and then end one by one, so a sweep's work hardly varies. */
export const aroundTheCentre: BoxFamily = (random, n, { d, limit }) =>
  times(n, () => boxOf(d, () => [-random.integer(1, limit), random.integer(1, limit)]));

/** Small, so that each meets about as many others whatever n is. */
export const scattered: BoxFamily = (random, n, { d, limit }) => {
  const longest = Math.ceil((2 * limit) / Math.max(2, n ** (1 / d)));
  return times(n, () => boxOf(d, () => ofLength(random, random.integer(1, longest), limit)));
};

/** Long rods along each axis in turn. They cross each other everywhere, and none hides another. */
export const rods: BoxFamily = (random, n, { d, limit }) => {
  const thickest = Math.ceil(limit / n ** (1 / (d - 1)));
  const thin = (): [number, number] => ofLength(random, random.integer(1, thickest), limit);
  return random.shuffle(times(n, (i) => boxOf(d, (axis) => (axis === i % d ? across(random, limit) : thin()))));
};

/** Each in its own stretch of the diagonal, so that no two even touch. Shuffled. */
export const apart: BoxFamily = (random, n, { d, limit }) => {
  const room = Math.floor((2 * limit) / n);
  const start = (i: number): number => i * room - limit;
  return random.shuffle(times(n, (i) => boxOf(d, () => within(random, start(i), start(i + 1) - 1))));
};

/** The unit cells of a cube with this side, each by its low corner. */
export const cells = (d: number, side: number): number[][] =>
  times(side ** d, (i) => times(d, (axis) => Math.floor(i / side ** axis) % side));

export const unitBox = (corner: readonly number[]): Box => [...corner, ...corner.map((value) => value + 1)];
