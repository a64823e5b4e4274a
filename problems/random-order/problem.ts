import { times } from "geojudge/generators/random.ts";
import { batchProblem, doublings, draw, type Figure, invalid, type Random, shape, wrong } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 7, limits.n);

const drawing = (n: number, drawAt: (i: number) => number): { draws: number[] } => ({ draws: times(n, drawAt) });

const uniform = (random: Random, n: number): { draws: number[] } => drawing(n, (i) => random.integer(0, i));

/** The row of the result lies this far below the row of the start. */
const dropFor = (n: number): number => Math.max(1, Math.round(n / 3));

/** An arrow from where each number starts to where it ends. */
function drawOrder(n: number, order: number[] = []): Figure {
  const starts = times(n, (i) => draw.point([i, dropFor(n)], "input", i));
  const moves = order.flatMap((number, place) => [
    draw.arrow([number, dropFor(n)], [place, 0], "answer"),
    draw.point([place, 0], "answer", number),
  ]);
  return [draw.diagram([0, 0]), ...starts, ...moves];
}

export default batchProblem({
  args: { draws: shape.list(shape.integer(0, limits.n - 1), { min: 1, max: limits.n }) },
  answer: shape.list(shape.index("draws")),
  validate({ draws }) {
    const i = draws.findIndex((drawn, at) => drawn > at);
    if (i >= 0) invalid(`draws[${i}] must be at most ${i}, but is ${draws[i]}.`);
  },
  parameters: ({ draws }) => ({ n: draws.length }),
  check(_, order, expected) {
    if (order.length !== expected.length) wrong(`you return ${order.length} numbers, not ${expected.length}`);
    // The last place is settled first, so the last difference is the first mistake.
    const place = order.findLastIndex((number, at) => number !== expected[at]);
    if (place < 0) return;
    wrong(
      `you have ${order[place]} at place ${place}, but the shuffle puts ${expected[place]} there`,
      draw.point([place, 0], "fault"),
    );
  },
  draw: ({ draws }, order) => drawOrder(draws.length, order),
  samples: [
    {
      input: { draws: [0, 0, 2, 1, 1] },
      note: "The array goes from 0 1 2 3 4 to 0 4 2 3 1 and to 0 3 2 4 1. Place 2 swaps with itself, and the last swap gives 3 0 2 4 1.",
    },
    { input: { draws: [0, 0, 0, 0] }, note: "Every swap goes through place 0." },
  ],
  small: {
    uniform,
    "near-the-ends": (random, n) => drawing(n, (i) => random.pick([0, Math.max(0, i - 1), i])),
  },
  degenerate: {
    "one-number": () => drawing(1, () => 0),
    "no-moves": () => drawing(50, (i) => i),
    "always-the-first": () => drawing(50, () => 0),
    "always-the-neighbour": () => drawing(50, (i) => Math.max(0, i - 1)),
    reversed: () => drawing(51, (i) => Math.min(i, 50 - i)),
  },
  ladders: {
    uniform: { description: "uniform draws", sizes, generate: uniform },
    front: {
      description: "draws from the front of the array",
      sizes,
      hostile: ["spread"],
      generate: (random, n) => drawing(n, (i) => random.integer(0, Math.min(i, 3))),
    },
    neighbours: {
      description: "draws that swap each place with the one before it",
      sizes,
      hostile: ["order"],
      generate: (_, n) => drawing(n, (i) => Math.max(0, i - 1)),
    },
  },
});
