// Boxes that are the worst case of methods which count on an even spread, distinct sides or a random order.
import { crossingPlates, mostlyEqual, staircase } from "../hostile/degeneracies.ts";
import { times } from "../random.ts";
import { boxOf } from "../ranges/scenes.ts";
import { type BoxFamily, overlapping } from "./boxes.ts";

/** Large cubes that slide up the diagonal, in that order. All overlap, and none hides another. */
export const sliding: BoxFamily = (random, n, { d, limit }) => {
  const half = Math.floor(limit / 2);
  const columns = times(d, () => staircase(random, n, half).map(([x]) => x));
  return times(n, (i) => boxOf(d, (axis) => [columns[axis][i] - half, columns[axis][i] + half]));
};

/** Rectangles around the origin, each wider and lower than the one before, so that every two cross. */
export const crosses: BoxFamily = (random, n, { limit }) => {
  const half = Math.floor(limit / 2);
  return staircase(random, n, half - 1).map((step) => boxOf(2, (axis) => [-half - step[axis], half + step[axis]]));
};

/** All but two overlap in a cube whose side is about 2√n. Those two lie in far corners of the range. */
export const crowded: BoxFamily = (random, n, { d, limit }) => {
  const centre = random.integer(limit >> 3, limit >> 2);
  const crowd = overlapping(random, n - 2, { d, limit: Math.ceil(Math.sqrt(n)) });
  const far = [-1, 1].map((sign) => boxOf(d, () => [sign * limit, sign * (limit - 1)]));
  return random.shuffle([...crowd.map((box) => box.map((side) => side + centre)), ...far]);
};

/** All but an eighth are copies of three. */
export const repeated: BoxFamily = (random, n, space) =>
  mostlyEqual(random, [...sliding(random, 3, space), ...overlapping(random, n - 3, space)]).map((box) => [...box]);

/** One large cube, and then thin plates that cut through it across each axis in turn. */
export const slicedCube: BoxFamily = (random, n, { d, limit }) => [
  boxOf(d, () => [-(limit >> 1), limit >> 1]),
  ...crossingPlates<number[]>(random, n - 1, d, limit),
];
