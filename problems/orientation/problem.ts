import type { Point } from "geojudge";
import { pointsOf } from "geojudge/generators/hulls/written.ts";
import { inSquare, nearTheLimits, onTinyGrid, pointInSquare } from "geojudge/generators/points.ts";
import { times } from "geojudge/generators/random.ts";
import { batchProblem, doublings, draw, type Random, shape, showPoint, wrong } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const LIMIT = 2 ** limits.bits;
const point = shape.point(LIMIT);
const sizes = doublings(2 ** 6, limits.n);

const triplesOf = (count: number, make: (index: number) => Point[]): { triples: [Point, Point, Point][] } => ({
  triples: times(count, make).map(([a, b, c]) => [a, b, c]),
});

const written = (...texts: string[]): ReturnType<typeof triplesOf> =>
  triplesOf(texts.length, (i) => pointsOf(texts[i]));

/** A point and its sums with two vectors, in any order and any quadrant. */
function placed(random: Random, ...vectors: Point[]): Point[] {
  const [x, y] = pointInSquare(random, LIMIT / 2);
  const [sx, sy] = [random.pick([-1, 1]), random.pick([-1, 1])];
  return random.shuffle([[x, y], ...vectors.map(([u, v]): Point => [x + sx * u, y + sy * v])]);
}

/** A long triangle of area 1/2. Adding a multiple of one vector to the other keeps their determinant. */
function sliver(random: Random, reach = LIMIT / 2): Point[] {
  let u: Point = [1, 0];
  let v: Point = [0, 1];
  for (;;) {
    const k = random.integer(1, 9);
    const longer: Point = [u[0] + k * v[0], u[1] + k * v[1]];
    if (Math.max(...longer) > reach) return placed(random, u, v);
    [u, v] = [v, longer];
  }
}

function collinear(random: Random): Point[] {
  const [dx, dy] = pointInSquare(random, 2 ** 30);
  const along = (t: number): Point => [t * dx, t * dy];
  return placed(random, along(random.integer(0, LIMIT / 2 ** 31)), along(random.integer(0, LIMIT / 2 ** 31)));
}

const closeCall = (random: Random): Point[] => (random.chance(0.25) ? collinear(random) : sliver(random));

export default batchProblem({
  args: { triples: shape.list(shape.tuple(point, point, point), { min: 1, max: limits.n }) },
  answer: shape.list(shape.oneOf("left", "right", "collinear")),
  parameters: ({ triples }) => ({ n: triples.length }),
  check({ triples }, turns, expected) {
    if (turns.length !== triples.length) {
      wrong(`there should be one answer for each triple, ${triples.length} in all, but you give ${turns.length}`);
    }
    const i = turns.findIndex((turn, at) => turn !== expected[at]);
    if (i < 0) return;
    const triple = `triple ${i}, ${triples[i].map(showPoint).join(" → ")}`;
    wrong(`${triple}: you say "${turns[i]}", but it is "${expected[i]}"`, draw.path(triples[i], "fault"));
  },
  draw: ({ triples }, turns) =>
    triples.flatMap(([a, b, c], i) => [
      draw.arrow(a, b),
      draw.arrow(b, c),
      draw.point(a, "input", i),
      draw.point(b, turns ? "answer" : "input", turns?.[i]),
      draw.point(c),
    ]),
  samples: [
    {
      input: written("0,0 3,1 2,5", "5,0 6,4 9,5", "9,0 11,2 14,5"),
      note: "Each walk starts at the point that carries its number.",
    },
    {
      input: written("0,0 1000000000,1000000001 1999999999,2000000001"),
      note: "The determinant is 1, so this is a left turn. Its two products are near 2·10¹⁸ and round to the same number.",
    },
  ],
  small: {
    grid: (random, size) => triplesOf(size, () => onTinyGrid(random, 3)),
    "close-calls": (random, size) => triplesOf(size, () => closeCall(random)),
  },
  degenerate: {
    "equal-points": () => written("1,1 1,1 1,1", "1,1 1,1 2,5", "1,1 2,5 1,1", "2,5 1,1 1,1"),
    "along-the-axes": () => written("0,0 0,5 0,2", "0,0 5,0 -2,0", "0,0 0,5 1,5", "0,0 5,0 5,1"),
    "extreme-coordinates": (random) => triplesOf(300, () => nearTheLimits(random, 3, LIMIT)),
    "long-and-collinear": (random) => triplesOf(100, () => collinear(random)),
    "slivers-of-every-length": (random) => triplesOf(200, (i) => sliver(random, 2 ** (i % limits.bits))),
    "determinant-a-power-of-two": () =>
      triplesOf(limits.bits, (i) => pointsOf(`0,0 ${LIMIT},${LIMIT} ${LIMIT - 2 ** i},${LIMIT}`)),
  },
  ladders: {
    anywhere: {
      description: "triples anywhere in the range",
      sizes,
      generate: (random, n) => triplesOf(n, () => inSquare(random, 3, LIMIT)),
    },
    "close-calls": {
      description: "triples that are collinear or nearly so",
      hostile: ["degeneracy"],
      sizes,
      generate: (random, n) => triplesOf(n, () => closeCall(random)),
    },
  },
});
