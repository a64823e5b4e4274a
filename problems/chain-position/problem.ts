import { times } from "geojudge/generators/random.ts";
import { pairs } from "geojudge/generators/sweeps/notation.ts";
import { batchProblem, doublings, draw, type Figure, invalid, type Random, shape, wrong } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const chain = shape.integer(1, limits.chain);
const BITS = Math.log2(limits.chain);
/** Larger trees are not drawn. */
const DRAWN_CHAINS = 31;
const chainCounts = times(9, (rung) => 2 ** (BITS - 5 * (8 - rung)));

type Range = [number, number];

const ordered = (a: number, b: number): Range => (a < b ? [a, b] : [b, a]);

const anyRanges = (random: Random, n: number, most: number): { ranges: Range[] } => ({
  ranges: times(n, () => ordered(random.integer(1, most), random.integer(1, most))),
});

/** Both ends lie next to a multiple of a power of two, or next to the multiples beside it if `mayBeWide`. */
function nearARoundNumber(random: Random, bits: number, mayBeWide = true): Range {
  const unit = 2 ** random.integer(0, bits);
  const centre = unit * random.integer(1, 2 ** bits / unit);
  const end = (): number => centre + (mayBeWide ? random.pick([0, 0, unit, -unit]) : 0) + random.integer(-2, 2);
  const [a, b] = [end(), end()].map((value) => Math.max(1, Math.min(2 ** bits, value)));
  return ordered(a, b);
}

const heightOf = (node: number): number => (node % 2 === 1 ? 0 : 1 + heightOf(node / 2));

/** The tree with each range under it, or for large numbers the ranges alone, not to scale. */
function drawRanges(ranges: Range[], nodes: number[] = []): Figure {
  const most = [...ranges.flat(), ...nodes].reduce((a, b) => Math.max(a, b));
  if (most > DRAWN_CHAINS) {
    return ranges.flatMap(([first, last], at) => [
      draw.diagram([0, -at]),
      draw.segment([0, -at], [8, -at], "query", nodes[at]),
      draw.point([0, -at], "query", first),
      draw.point([8, -at], "query", last),
    ]);
  }
  const place = (node: number): number[] => [node, 2 * heightOf(node)];
  const tree = times(2 ** Math.ceil(Math.log2(most + 1)) - 1, (at) => at + 1).flatMap((node) => {
    const children = node % 2 === 1 ? [] : [-1, 1].map((side) => node + side * 2 ** (heightOf(node) - 1));
    return [
      draw.point(place(node), "input", node),
      ...children.map((child) => draw.segment(place(node), place(child))),
    ];
  });
  const bars = ranges.map(([first, last], at) => draw.segment([first - 0.3, -1 - at], [last + 0.3, -1 - at], "query"));
  const links = nodes
    .slice(0, ranges.length)
    .flatMap((node, at) => [
      draw.point([node, -1 - at], "answer"),
      draw.segment([node, -1 - at], place(node), "guide"),
    ]);
  return [draw.diagram(place(1)), ...tree, ...bars, ...links];
}

export default batchProblem({
  args: { ranges: shape.list(shape.tuple(chain, chain), { min: 1, max: limits.n }) },
  answer: shape.list(shape.integer(1)),
  validate({ ranges }) {
    const at = ranges.findIndex(([first, last]) => first > last);
    if (at >= 0) invalid(`Range ${at}, [${ranges[at].join(", ")}], has L above R.`);
  },
  parameters: ({ ranges }) => ({ n: ranges.length, R: ranges.reduce((most, [, last]) => Math.max(most, last), 1) }),
  check({ ranges }, nodes, expected) {
    if (nodes.length !== ranges.length) wrong(`you return ${nodes.length} nodes for ${ranges.length} ranges`);
    const at = nodes.findIndex((node, index) => node !== expected[index]);
    if (at < 0) return;
    const [[first, last], node, best] = [ranges[at], nodes[at], expected[at]];
    const flaw = node < first || node > last ? "lies outside it" : `has height ${heightOf(node)}`;
    wrong(
      `for range ${at}, [${first}, ${last}], your node ${node} ${flaw}, but ${best} lies in it at height ${heightOf(best)}`,
    );
  },
  draw: ({ ranges }, nodes) => drawRanges(ranges, nodes),
  samples: [
    {
      input: { ranges: pairs("1,3 5,11 9,14 13,13") },
      note: "Each bar is a range. A search from the root, 8, meets the marked node before any other of that range.",
    },
    { input: { ranges: pairs("4,7 5,7 1,4") }, note: "The highest node can be either end of the range." },
  ],
  small: {
    tiny: (random, size) => anyRanges(random, size, 2 * size + 6),
    round: (random, size) => ({ ranges: times(size, () => nearARoundNumber(random, Math.min(12, size + 2))) }),
  },
  degenerate: {
    "first-chain": () => ({ ranges: pairs("1,1") }),
    "all-up-to-33": () => ({
      ranges: times(33, (low) => times(33 - low, (more): Range => [low + 1, low + 1 + more])).flat(),
    }),
    "around-32-bits": () => ({
      ranges: [31, 32, 33].flatMap((bits) => times(3, (at): Range => [2 ** bits + at - 1, 2 ** bits + 2 * at])),
    }),
    "largest-chains": () => ({ ranges: times(4, (at): Range => [limits.chain - 2 * at, limits.chain - at]) }),
    "round-numbers": (random) => ({ ranges: times(500, () => nearARoundNumber(random, BITS, false)) }),
  },
  ladders: {
    wide: {
      description: "ever wider ranges",
      letter: "R",
      sizes: chainCounts,
      largest: limits.chain,
      generate: (random, most) => ({
        ranges: [
          ...anyRanges(random, 1536, most).ranges,
          ...times(512, () => nearARoundNumber(random, Math.log2(most))),
        ],
      }),
    },
    many: {
      description: "ever more ranges",
      sizes: doublings(2 ** 6, limits.n),
      generate: (random, n) => anyRanges(random, n, 2 ** 30),
    },
    narrow: {
      description: "ranges of a few chains among ever more",
      letter: "R",
      sizes: chainCounts,
      largest: limits.chain,
      hostile: ["degeneracy"],
      generate: (random, most) => ({
        ranges: times(2048, () => random.integer(1, most - 3)).map(
          (first): Range => [first, first + random.integer(0, 3)],
        ),
      }),
    },
  },
});
