// The tests that the problems on unions share.
import type { Hostility, Ladder } from "../../checkers/kit/definition.ts";
import type { Rect } from "../../reference/library/types.ts";
import type { Box } from "../../reference/ranges/boxes.ts";
import { reordered } from "../hostile/ladders.ts";
import { doublings, type Random, times } from "../random.ts";
import { tuples } from "../ranges/notation.ts";
import { boxOf } from "../ranges/scenes.ts";
import { apart, type BoxFamily, cells, overlapping, rods, type Space, scattered, unitBox } from "./boxes.ts";
import { crosses, crowded, repeated, sliding } from "./hostile-boxes.ts";

const SMALL: Record<string, BoxFamily> = {
  "tiny-grid": (random, n, { d }) => overlapping(random, n, { d, limit: random.integer(1, 4) }),
  scattered: (random, n, { d }) => scattered(random, n, { d, limit: 2 + Math.ceil(n / d) }),
  "unit-cells": (random, n, { d }) => times(n, () => unitBox(random.pick(cells(d, d === 1 ? 12 : 6 - d)))),
};

/** Half of the boxes are squashed to nothing on one axis. */
const withFlatOnes: BoxFamily = (random, n, space) =>
  SMALL["tiny-grid"](random, n, space).map((box) => {
    const axis = random.integer(0, space.d - 1);
    return random.chance(0.5) ? box.with(axis + space.d, box[axis]) : box;
  });

const DEGENERATE: Record<string, (random: Random, space: Space) => Box[]> = {
  "the-whole-range": (_, { d, limit }) => [boxOf(d, () => [-limit, limit])],
  "all-same": (random, space) => Array(50).fill(overlapping(random, 1, space)[0]),
  nested: (random, { d }) => random.shuffle(times(30, (i) => boxOf(d, () => [-1 - i, 1 + i]))),
  tiling: (random, { d }) => random.shuffle(cells(d, 4).map(unitBox)),
  chessboard: (random, { d }) => {
    const black = cells(d, 5).filter((cell) => cell.reduce((sum, value) => sum + value) % 2 === 0);
    return random.shuffle(black.map(unitBox));
  },
  "island-in-a-hole": (random, { d }) => {
    const walls = times(2 * d, (wall) =>
      boxOf(d, (axis) => (axis !== wall % d ? [-4, 4] : wall < d ? [-4, -3] : [3, 4])),
    );
    return random.shuffle([...walls, boxOf(d, () => [-1, 1])]);
  },
  staircase: (_, { d }) => times(40, (i) => boxOf(d, () => [i, i + 3])),
  "none-touch": (random, space) => apart(random, 40, space),
  // The answer is odd and close to the greatest possible, so that any rounding shows.
  "extreme-coordinates": (random, { d, limit }) => [
    boxOf(d, () => [-limit, limit - 1]),
    ...times(6, () => boxOf(d, () => [random.integer(2, 5) - limit, limit - random.integer(2, 5)])),
    ...times(2, (i) => boxOf(d, (axis) => (axis === 0 ? [limit - 1, limit] : [3 * i, 3 * i + 2]))).slice(0, d - 1),
  ],
  "shared-sides": (random, { d }) => scattered(random, 60, { d, limit: d === 1 ? 60 : 8 }),
  "far-apart-sides": (random, space) => overlapping(random, 40, space),
};

interface MeasureTests<Input> {
  /** Written as for `tuples`. */
  sample(boxes: string, note: string): { input: Input; note: string };
  small: Record<string, (random: Random, size: number) => Input>;
  degenerate: Record<string, (random: Random) => Input>;
  ladder(description: string, family: BoxFamily, ...hostile: Hostility[]): Ladder<Input>;
}

interface Options<Input> extends Space {
  toInput(boxes: Box[]): Input;
  /** The rungs of every ladder. */
  sizes: readonly number[];
  /** The greatest size above those, where cost sets one. */
  largest?: number;
  /** Whether a box may have a side of length zero. */
  flat: boolean;
}

export function measureTests<Input>({ toInput, sizes, largest, flat, ...space }: Options<Input>): MeasureTests<Input> {
  const sized = (family: BoxFamily) => (random: Random, n: number) => toInput(family(random, n, space));
  const small = Object.entries(flat ? { ...SMALL, "some-flat": withFlatOnes } : SMALL);
  const degenerate: MeasureTests<Input>["degenerate"] = {};
  for (const [name, make] of Object.entries(DEGENERATE)) degenerate[name] = (random) => toInput(make(random, space));
  if (flat) degenerate["all-flat"] = () => toInput(times(5, (i) => boxOf(space.d, (axis) => [i, i + axis])));
  return {
    sample: (boxes, note) => ({ input: toInput(tuples(boxes)), note }),
    small: Object.fromEntries(small.map(([name, family]) => [name, sized(family)])),
    degenerate,
    ladder: (description, family, ...hostile) => ({ description, sizes, largest, hostile, generate: sized(family) }),
  };
}

/** The tests of a problem on rectangles that all have area. */
export function rectTests(limits: { n: number; coordinate: number }) {
  const { ladder, ...tests } = measureTests({
    d: 2,
    limit: limits.coordinate,
    flat: false,
    toInput: (boxes) => ({ rects: boxes as Rect[] }),
    sizes: doublings(2 ** 6, limits.n),
  });
  const ladders = {
    overlapping: ladder("large rectangles that overlap", overlapping),
    lattice: ladder("a lattice of long thin strips", rods, "degeneracy"),
    staircase: ladder("a staircase of large squares, listed in order", sliding, "order"),
    crosses: reordered(ladder("rectangles of which every two cross", crosses, "degeneracy"), "rects", "up-and-down"),
    cluster: ladder("a tight cluster of rectangles with two far ones", crowded, "spread"),
    "mostly-equal": ladder("rectangles of which most are equal", repeated, "degeneracy"),
  };
  return { ...tests, ladders };
}
