import { times } from "geojudge/generators/random.ts";
import { doublings, eachCall, invalid, onlineProblem, type Random, shape } from "geojudge/problem";
import type { Interval } from "geojudge/reference/ranges/segment-tree.ts";
import { type Call, checkResults, drawCalls, showInterval } from "./nodes.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const interval = shape.interval(limits.n);
const change = { args: [interval], result: shape.list(shape.tuple(shape.integer(), shape.integer())) } as const;
// The ends of intervals are coordinates, whose limit is n's. So no rung can lie above it.
const rungs = { sizes: doublings(2 ** 6, limits.n), largest: limits.n };

type Maker = (random: Random, n: number) => Interval;

const anyInterval: Maker = (random, n) => {
  const [a, b] = [random.integer(0, n), random.integer(0, n)];
  return a < b ? [a, b] : [b, a];
};

/** Both ends are odd and in the outer quarters, so the search for each goes down to a leaf. */
const longInterval: Maker = (random, n) => {
  const margin = (): number => 2 * random.integer(0, n / 8 - 1) + 1;
  return [margin(), n - margin()];
};

/** Intervals of half the line with odd ends. Each lies at or just right of the one before, for n / 3 of them. */
function slidingIntervals(): Maker {
  let made = 0;
  return (_, n) => {
    const low = 2 * Math.floor((made++ * 2) / 3) + 1;
    return [low, low + n / 2];
  };
}

const ROUND = ["insert", "count", "insert", "count", "delete", "count"] as const;

/** Two insertions to a deletion, each followed by a count, often at an end of an interval. */
function workload(random: Random, n: number, count: number, make: Maker): { n: number; calls: Call[] } {
  const present: Interval[] = [];
  const calls = times(count, (index): Call => {
    const method = ROUND[index % ROUND.length];
    if (method === "delete") return [method, present.splice(random.integer(0, present.length - 1), 1)[0]];
    if (method === "insert") return [method, present[present.push(make(random, n)) - 1]];
    const nearAnEnd = random.pick(random.pick(present)) - random.integer(0, 1);
    return [method, random.chance(0.5) ? random.integer(0, n - 1) : Math.max(0, Math.min(n - 1, nearAnEnd))];
  });
  return { n, calls };
}

const countEverywhere = (n: number): Call[] => times(n, (x) => ["count", x]);

export default onlineProblem({
  args: { n: shape.integer(1, limits.n) },
  methods: { insert: change, delete: change, count: { args: [shape.coordinate(limits.n)], result: shape.integer() } },
  maxCalls: limits.calls,
  validate({ n, calls }) {
    const copies = new Map<string, number>();
    eachCall(calls, (call) => {
      if (call[0] === "count") {
        if (call[1] < 0 || call[1] >= n) invalid(`x should be from 0 to ${n - 1}.`);
        return;
      }
      const [low, high] = call[1];
      if (low < 0 || high > n) invalid(`the ends should be from 0 to ${n}.`);
      const name = showInterval(call[1]);
      const left = (copies.get(name) ?? 0) + (call[0] === "insert" ? 1 : -1);
      if (left < 0) invalid(`${name} is not in the tree.`);
      copies.set(name, left);
    });
  },
  parameters: ({ n }) => ({ n }),
  check: ({ n, calls }, results, expected) => checkResults(n, calls, results, expected),
  draw: ({ n, calls }, results) => drawCalls(n, calls, results),
  samples: [
    {
      input: {
        n: 11,
        calls: [
          ["insert", [1, 9]],
          ["count", 8],
          ["count", 9],
        ],
      },
      note: "The tree hangs below the line, with the canonical nodes marked. The interval [1, 9) holds 8 but not 9.",
    },
    {
      input: {
        n: 6,
        calls: [
          ["insert", [3, 6]],
          ["insert", [3, 6]],
          ["count", 4],
          ["delete", [3, 6]],
          ["count", 4],
          ["insert", [2, 2]],
        ],
      },
      note: "An interval may be in the tree twice, and `delete` takes out one copy. An empty interval has no nodes.",
    },
  ],
  small: {
    "tiny-tree": (random, size) => workload(random, random.integer(1, 4), 2 * size, anyInterval),
    "any-length": (random, size) => workload(random, random.integer(size, 3 * size), 2 * size, anyInterval),
  },
  degenerate: {
    "no-calls": () => ({ n: 5, calls: [] }),
    "nothing-inserted": () => ({ n: 7, calls: countEverywhere(7) }),
    "one-leaf": (random) => workload(random, 1, 24, anyInterval),
    "the-whole-line": (random) => workload(random, 13, 18, (_, n) => [0, n]),
    "empty-intervals": (random) => workload(random, 9, 24, () => Array(2).fill(random.integer(0, 9)) as Interval),
    "all-same": (random) => workload(random, 100, 1800, () => [17, 83]),
    "every-interval-in-and-out": (random) => {
      const all = times(14, (high) => times(high + 1, (low): Interval => [low, high])).flat();
      const pass = (method: "insert" | "delete"): Call[] => [
        ...random.shuffle(all).map((each): Call => [method, each]),
        ...countEverywhere(13),
      ];
      return { n: 13, calls: [...pass("insert"), ...pass("delete")] };
    },
    "just-over-a-power-of-two": (random) => workload(random, 1025, 300, anyInterval),
    "just-under-the-limit": (random) => workload(random, limits.n - 1, 120, anyInterval),
  },
  ladders: {
    anywhere: {
      description: "intervals of all lengths",
      ...rungs,
      generate: (random, n) => workload(random, n, n, anyInterval),
    },
    long: {
      description: "intervals that span most of the line",
      ...rungs,
      generate: (random, n) => workload(random, n, n, longInterval),
    },
    sorted: {
      description: "intervals that come from left to right",
      ...rungs,
      hostile: ["order"],
      generate: (random, n) => workload(random, n, n, slidingIntervals()),
    },
    "mostly-equal": {
      description: "very many copies of three intervals",
      ...rungs,
      hostile: ["degeneracy"],
      generate: (random, n) => workload(random, n, n, () => [random.pick([1, 3, 5]), n - 1]),
    },
  },
});
