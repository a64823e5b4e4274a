import { times } from "geojudge/generators/random.ts";
import { doublings, draw, lines, shape, stdioProblem } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(16, limits.n);

// There is no `check`, so a program's output is compared with the reference's, token by token.
export default stdioProblem({
  // The parts of an input, how they become its text, and how that is read again.
  args: { xs: shape.list(shape.coordinate(limits.coordinate), { min: 2, max: limits.n }) },
  write: ({ xs }) => lines([xs.length, xs]),
  read: (tokens) => ({ xs: tokens.list(tokens.integer(), () => tokens.integer()) }),

  // The letters of the bound in problem.json.
  parameters: ({ xs }) => ({ n: xs.length }),

  draw: ({ xs }) => draw.points(xs.map((x) => [x, 0])),

  samples: [{ input: { xs: [9, 1, 7, 4] }, note: "The closest points are 7 and 9." }],

  // Tiny inputs, full of ties. Generators draw only from `random`.
  small: { crowded: (random, size) => ({ xs: times(size + 1, () => random.integer(-4 * size, 4 * size)) }) },

  // One test each, named for what it catches.
  degenerate: {
    "all-same": () => ({ xs: [5, 5, 5] }),
    "far-apart": () => ({ xs: [limits.coordinate, -limits.coordinate] }),
  },

  // Growth is judged on these: a typical family, and the worst case of the tempting shortcut.
  ladders: {
    random: {
      description: "random points",
      sizes,
      generate: (random, n) => ({ xs: times(n, () => random.integer(-limits.coordinate, limits.coordinate)) }),
    },
    even: {
      description: "evenly spaced points, shuffled",
      sizes,
      generate: (random, n) => ({ xs: random.shuffle(times(n, (index) => 7 * index)) }),
    },
  },
});
