import { times } from "geojudge/generators/random.ts";
import { doublings, draw, eachCall, onlineProblem, type Random, shape, wrong } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(16, limits.n);

type Interval = [low: number, high: number];

/** An input has the arguments of `build`, and the calls. */
const asking = (intervals: Interval[], xs: number[]) => ({
  intervals,
  calls: xs.map((x): ["count", number] => ["count", x]),
});

/** n intervals and n calls between 0 and `width`. Generators draw only from `random`. */
function scattered(random: Random, n: number, width: number, longest = width) {
  const interval = (): Interval => {
    const low = random.integer(0, width);
    return [low, Math.min(width, low + random.integer(0, longest))];
  };
  return asking(
    times(n, interval),
    times(n, () => random.integer(0, width)),
  );
}

export default onlineProblem({
  // Whatever has another shape is refused before the code below sees it.
  args: { intervals: shape.list(shape.interval(limits.coordinate), { min: 1, max: limits.n }) },
  methods: { count: { args: [shape.coordinate(limits.coordinate)], result: shape.integer() } },
  maxCalls: limits.calls,

  // The letters of the bounds in problem.json.
  parameters: ({ intervals }) => ({ n: intervals.length }),

  // `expected` holds the reference's results. Students read these messages, and see the marks in a figure.
  check: ({ calls }, counts, expected) =>
    eachCall(calls, ([, x], index) => {
      if (counts[index] === expected[index]) return;
      wrong(`you count ${counts[index]}, but there are ${expected[index]}`, draw.line([x, 0], [x, 1], "fault"));
    }),

  draw({ intervals, calls }, counts) {
    // Each interval has a row of its own, and the rows are spread to suit the width.
    const gap = Math.max(1, ...intervals.flat().map(Math.abs)) / (2 * intervals.length);
    return [
      ...draw.segments(
        intervals.map(([low, high], row) => [
          [low, gap * (row + 1)],
          [high, gap * (row + 1)],
        ]),
      ),
      ...calls.map(([, x], index) => draw.point([x, 0], "query", counts?.[index])),
    ];
  },

  samples: [
    {
      input: asking(
        [
          [1, 5],
          [3, 8],
          [5, 6],
        ],
        [2, 5, 9],
      ),
      note: "An interval contains its ends, so all three contain 5.",
    },
  ],

  // Tiny inputs, full of ties.
  small: { crowded: (random, size) => scattered(random, size, 6) },

  // One test each, named for what it catches.
  degenerate: {
    "no-calls": () => asking([[0, 1]], []),
    "single-points": () =>
      asking(
        times(3, () => [2, 2]),
        [1, 2, 3],
      ),
  },

  // Growth is judged on these: a typical family, and the worst case of the tempting shortcut.
  ladders: {
    short: {
      description: "short intervals",
      sizes,
      generate: (random, n) => scattered(random, n, limits.coordinate, Math.ceil(limits.coordinate / n)),
    },
    long: {
      description: "long intervals, many of which contain each point",
      sizes,
      generate: (random, n) => scattered(random, n, limits.coordinate),
    },
  },
});
