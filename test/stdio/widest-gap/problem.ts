import { doublings, draw, lines, type Random, shape, stdioProblem } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const sizes = doublings(32, spec.limits.n);
const spread = (random: Random, n: number, most: number) => ({
  xs: Array.from({ length: n }, () => random.integer(0, most)),
});

export default stdioProblem({
  args: { xs: shape.list(shape.coordinate(), { min: 1, max: spec.limits.n }) },
  write: ({ xs }) => lines([xs.length, xs]),
  read: (tokens) => ({ xs: tokens.list(tokens.integer(), () => tokens.integer()) }),
  parameters: ({ xs }) => ({ n: xs.length }),
  draw: ({ xs }) => xs.map((x) => draw.point([x, 0])),
  samples: [{ input: { xs: [7, 1, 3] }, note: "The gap from 3 to 7 is the widest." }],
  small: { near: (random, n) => spread(random, n, 30) },
  degenerate: { "all-same": () => ({ xs: [5, 5, 5] }) },
  ladders: {
    sparse: { description: "points far apart", sizes, generate: (random, n) => spread(random, n, 1e7) },
    dense: { description: "points close together", sizes, generate: (random, n) => spread(random, n, 9 * n) },
  },
});
