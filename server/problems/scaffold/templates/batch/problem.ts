import type { Point } from "geojudge";
import { inSquare, onTinyGrid } from "geojudge/generators/points.ts";
import { times } from "geojudge/generators/random.ts";
import { batchProblem, doublings, draw, shape, showPoint, wrong } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(16, limits.n);

export default batchProblem({
  // The arguments of `solve`, and its result. Whatever has another shape is refused before the code below sees it.
  args: { points: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.list(shape.index("points")),

  // The letters of the bound in problem.json.
  parameters: ({ points }) => ({ n: points.length }),

  // `expected` is the reference's answer. Students read these messages, and see the marks in a figure.
  check({ points }, answer, expected) {
    const [given, maximal] = [new Set(answer), new Set(expected)];
    if (given.size < answer.length) wrong("an index is listed twice");
    points.forEach((point, index) => {
      if (given.has(index) === maximal.has(index)) return;
      const fault = given.has(index) ? "is not maximal" : "is maximal, but missing";
      wrong(`point ${index}, ${showPoint(point)}, ${fault}`, draw.point(point, "fault"));
    });
  },

  draw: ({ points }, answer = []) => [
    ...draw.points(points),
    ...answer.map((index) => draw.point(points[index], "answer")),
  ],

  samples: [
    {
      input: {
        points: [
          [1, 5],
          [2, 2],
          [4, 4],
          [4, 1],
          [6, 2],
        ],
      },
      note: "Point 2 dominates points 1 and 3.",
    },
  ],

  // Tiny inputs, full of ties. Generators draw only from `random`.
  small: { grid: (random, size) => ({ points: onTinyGrid(random, size) }) },

  // One test each, named for what it catches.
  degenerate: {
    "all-same": () => ({ points: times(5, (): Point => [3, 3]) }),
    vertical: () => ({ points: times(5, (y): Point => [0, y]) }),
    horizontal: () => ({ points: times(5, (x): Point => [x, 0]) }),
  },

  // Growth is judged on these: a typical family, and the worst case of the tempting shortcut.
  ladders: {
    square: {
      description: "random points in a square",
      sizes,
      generate: (random, n) => ({ points: inSquare(random, n, limits.coordinate) }),
    },
    staircase: {
      description: "points that are all maximal",
      sizes,
      generate: (random, n) => ({ points: random.shuffle(times(n, (i): Point => [i, n - i])) }),
    },
  },
});
