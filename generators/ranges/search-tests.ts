// The tests that the range searching problems share.
import type { Hostility, Ladder } from "../../checkers/kit/definition.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { tuples } from "./notation.ts";
import { anywhere, boxOf, type Family, grazing, type Scene } from "./scenes.ts";

const onGrid = (random: Random, d: number, n: number, side: number): number[][] =>
  times(n, () => times(d, () => random.integer(0, side)));

const SMALL: Record<string, (random: Random, d: number, size: number) => Scene> = {
  "tiny-grid": (random, d, size) => grazing(random, onGrid(random, d, size, random.integer(1, 4)), 4 + size),
  "both-signs": (random, d, size) => {
    const points = times(size, () => times(d, () => random.integer(-12, 12)));
    return grazing(random, points, 4 + size);
  },
  "wide-ranges": (random, d, size) => ({
    points: onGrid(random, d, size, 6),
    boxes: times(4 + size, () => boxOf(d, () => [random.integer(-1, 3), random.integer(3, 7)])),
  }),
};

const DEGENERATE: Record<string, (random: Random, d: number) => Scene> = {
  "no-calls": (random, d) => anywhere(random, d, 3, 0),
  "one-point": (random, d) => grazing(random, onGrid(random, d, 1, 9), 12),
  "all-same": (random, d) => grazing(random, Array(200).fill(onGrid(random, d, 1, 9)[0]), 24),
  "many-repeats": (random, d) => grazing(random, onGrid(random, d, 200, 2), 60),
  "one-shared-coordinate": (random, d) => {
    const axis = random.integer(0, d - 1);
    const points = onGrid(random, d, 150, 200).map((point) => point.with(axis, 7));
    return grazing(random, points, 80);
  },
  sorted: (random, d) => {
    const points = times(130, (i) => times(d, () => i - 65));
    return grazing(random, points, 60);
  },
  "single-point-ranges": (random, d) => {
    const points = onGrid(random, d, 100, 4);
    return { points, boxes: [...points, ...onGrid(random, d, 30, 5)].map((point) => [...point, ...point]) };
  },
  "everything-and-nothing": (random, d) => ({
    points: onGrid(random, d, 200, 1000),
    boxes: tuples(`${-LIMIT},${LIMIT} ${-LIMIT},-1 1001,${LIMIT} 0,1000`).map(([a, b]) => boxOf(d, () => [a, b])),
  }),
  "extreme-coordinates": (random, d) => {
    const points = times(60, () => times(d, () => random.pick([-1, 1]) * (LIMIT - random.integer(0, 2))));
    return grazing(random, points, 100);
  },
  "large-answers": (random, d) => grazing(random, anywhere(random, d, 200, 0).points, 150),
};

interface SearchTests<Input> {
  /** Written as for `tuples`. */
  sample(points: string, boxes: string, note: string): { input: Input; note: string };
  small: Record<string, (random: Random, size: number) => Input>;
  degenerate: Record<string, (random: Random) => Input>;
  ladder(description: string, family: Family, d?: number): Ladder<Input>;
}

interface Options<Input> {
  dimensions: readonly number[];
  toInput(scene: Scene): Input;
  /** The rungs of every ladder, and how many calls each makes. */
  sizes: readonly number[];
  /** The greatest size above those, where memory sets one. */
  largest?: number;
  calls(n: number, d: number): number;
}

export function searchTests<Input>({ dimensions, toInput, sizes, largest, calls }: Options<Input>): SearchTests<Input> {
  const small: SearchTests<Input>["small"] = {};
  const degenerate: SearchTests<Input>["degenerate"] = {};
  for (const [name, make] of Object.entries(SMALL)) {
    small[name] = (random, size) => toInput(make(random, random.pick(dimensions), size));
  }
  for (const [name, make] of Object.entries(DEGENERATE)) {
    degenerate[name] = (random) => toInput(make(random, random.pick(dimensions)));
  }
  return {
    sample: (points, boxes, note) => ({ input: toInput({ points: tuples(points), boxes: tuples(boxes) }), note }),
    small,
    degenerate,
    ladder: (description, family, d = dimensions[0]) => ({
      description,
      sizes,
      largest,
      generate: (random, n) => toInput(family(random, d, n, calls(n, d))),
    }),
  };
}

/** The same ladder, marked with what makes it hostile. */
export const hostile = <Input>(ladder: Ladder<Input>, ...kinds: Hostility[]): Ladder<Input> => ({
  ...ladder,
  hostile: kinds,
});

/** A scene as the input of a problem with one method, which takes a box. */
export const askedBy =
  <P, B, const M extends string>(method: M) =>
  ({ points, boxes }: Scene): { points: P[]; calls: [M, B][] } => ({
    points: points as P[],
    calls: boxes.map((box) => [method, box as B]),
  });

/** Calls of n^(1 - 1/d) steps that together cost n log n, so that a tree which grows as it is searched amortises. */
export const asDearAsBuilding = (n: number, d: number): number => Math.round(n ** (1 / d) * Math.log2(n));
