import { checkCarriers, drawHalfSpaces, showPlane } from "geojudge/checkers/space/planes.ts";
import { times } from "geojudge/generators/random.ts";
import {
  above,
  below,
  cone,
  crowdedPlanes,
  lens,
  roundOrigin,
  skewedHalfSpaces,
  spindle,
  tangentPlanes,
} from "geojudge/generators/space/planes.ts";
import { fullGrid3, nearTheLimits3, pointInCube, triples } from "geojudge/generators/space/points.ts";
import { batchProblem, doublings, type Random, shape, wrong } from "geojudge/problem";
import type { HalfSpace, Intersection } from "geojudge/reference/space/half-spaces.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(limits.n / 256, limits.n);

type Input = { halfSpaces: HalfSpace[] };

/** The coefficients of the planes below the intersection, and of those above it. */
const between = (floors: number[], ceilings: number[]): HalfSpace[] => [
  ...above(triples(...floors)),
  ...below(triples(...ceilings)),
];

const TETRAHEDRON = between([1, 0, -2, -1, 0, -2], [0, 1, 2, 0, -1, 2]);
const TRIANGLE = between([0, 0, 0, 1, 0, -2, 0, 1, -2, -1, -1, -2], [0, 0, 0]);
const RAY = between([1, 0, 0, -1, 0, 0, 0, 1, 0], [0, 0, 0]);

const shuffled =
  (make: (random: Random) => HalfSpace[]) =>
  (random: Random): Input => ({ halfSpaces: random.shuffle(make(random)) });

/** The sides of a cone, and as many copies of a floor and a ceiling in one plane across it. */
const flatPolygon = (random: Random, n: number): HalfSpace[] => [
  ...above(cone(random, n / 2, -limits.coordinate)),
  ...times(n / 4, () => between([0, 0, 0], [0, 0, 0])).flat(),
];

const TRUTH: Record<Intersection["kind"], string> = {
  empty: "no point lies in all the half-spaces",
  bounded: "it holds at least one point, and no ray",
  unbounded: "it holds a ray",
};

function check({ halfSpaces }: Input, answer: Intersection, expected: Intersection): void {
  if (answer.kind !== expected.kind) {
    wrong(`you call the intersection ${answer.kind}, but it is ${expected.kind}: ${TRUTH[expected.kind]}`);
  }
  checkCarriers(halfSpaces, answer.faces, expected.faces, {
    name(index) {
      const { plane, side } = halfSpaces[index];
      return `half-space ${index}, z ${side === "above" ? "≥" : "≤"} ${showPlane(plane)},`;
    },
    whole: "the intersection",
  });
}

export default batchProblem({
  args: {
    halfSpaces: shape.list(
      shape.record({ plane: shape.point3(limits.coordinate), side: shape.oneOf("above", "below") }),
      {
        min: 1,
        max: limits.n,
      },
    ),
  },
  answer: shape.record({
    kind: shape.oneOf("empty", "bounded", "unbounded"),
    faces: shape.list(shape.index("halfSpaces")),
  }),
  parameters: ({ halfSpaces }) => ({ n: halfSpaces.length }),
  check,
  draw: ({ halfSpaces }, answer) => drawHalfSpaces(halfSpaces, answer?.faces),
  samples: [
    {
      input: { halfSpaces: [...TETRAHEDRON, ...between([], [0, 0, 2])] },
      note: "A tetrahedron. Half-space 4 touches it only along the top edge.",
    },
    {
      input: { halfSpaces: between([2, 0, 0, -2, 0, 0], [0, 0, 2]) },
      note: "A prism that runs along the y axis for ever.",
    },
    {
      input: { halfSpaces: TRIANGLE },
      note: "A flat triangle in z = 0. Half-spaces 0 and 4 each carry it, and the others touch only its edges.",
    },
    {
      input: { halfSpaces: between([0, 1, 0, 0, -1, 0], [0, 0, 0]) },
      note: "Only the x axis is left. It has no face, but it is not empty.",
    },
    {
      input: { halfSpaces: between([0, 1, 0, 0, -1, 0], [0, 0, -1]) },
      note: "With the ceiling one unit lower, nothing is left.",
    },
  ],
  small: {
    roomy: (random, size) => ({ halfSpaces: roundOrigin(random, size, 1, 3) }),
    pinched: (random, size) => ({ halfSpaces: roundOrigin(random, size, 0, random.integer(0, 1)) }),
    crossing: (random, size) => ({ halfSpaces: roundOrigin(random, size, -1, 3) }),
    prism: (random, size) => ({
      halfSpaces: roundOrigin(random, size, 0, 3).map(
        ({ plane: [a, , c], side }): HalfSpace => ({ plane: [a, -a, c], side }),
      ),
    }),
    skewed: (random, size) => ({ halfSpaces: skewedHalfSpaces(random, roundOrigin(random, size, 0, 2)) }),
  },
  degenerate: {
    "one-half-space": (random) => ({ halfSpaces: below([pointInCube(random)]) }),
    slab: shuffled(() => between([2, 3, 0, 2, 3, -1], [2, 3, 1, 2, 3, 4])),
    "parallel-and-apart": shuffled(() => between([2, 3, 1], [2, 3, 0])),
    plane: shuffled(() => between([2, 3, 1, 2, 3, 1], [2, 3, 1])),
    "half-plane": shuffled(() => between([0, 0, 0, 1, 1, 0], [0, 0, 0])),
    line: shuffled(() => RAY.toSpliced(2, 1)),
    ray: shuffled(() => RAY),
    segment: shuffled(() => [...RAY, ...between([0, -1, -3], [])]),
    point: shuffled((random) => spindle(random, 40, 0)),
    "just-empty": shuffled((random) => spindle(random, 40, -1)),
    speck: shuffled((random) => spindle(random, 40, 1)),
    "flat-polygon": shuffled((random) => [...above(cone(random, 30, -9)), ...between([0, 0, 0], [0, 0, 0])]),
    "only-above": shuffled((random) => above(tangentPlanes(random, 60))),
    "only-below": shuffled(() => below(fullGrid3(4))),
    repeated: shuffled((random) => lens(random, 16).flatMap((one) => [one, one, one])),
    "far-tetrahedron": shuffled((random) => skewedHalfSpaces(random, TETRAHEDRON)),
    "far-triangle": shuffled((random) => skewedHalfSpaces(random, TRIANGLE)),
    "far-ray": shuffled((random) => skewedHalfSpaces(random, RAY)),
    "extreme-coefficients": shuffled((random) =>
      nearTheLimits3(random, 60).map((plane) => ({ plane, side: plane[2] < 0 ? "above" : "below" })),
    ),
  },
  ladders: {
    lens: {
      description: "planes that touch a lens, in the order of a",
      hostile: ["order"],
      sizes,
      generate: (random, n) => ({ halfSpaces: lens(random, n) }),
    },
    spindle: {
      description: "the sides of two cones, in order round their tips",
      hostile: ["order", "degeneracy"],
      sizes,
      generate: (random, n) => ({ halfSpaces: spindle(random, n, limits.coordinate) }),
    },
    "crowded-bowl": {
      description: "floors alone, whose faces are crowded into one spot",
      hostile: ["spread"],
      sizes,
      generate: (random, n) => ({ halfSpaces: above(crowdedPlanes(random, n)) }),
    },
    lid: {
      description: "the sides of a cone, and last a lid that borders on them all",
      hostile: ["order", "degeneracy"],
      sizes,
      generate: (random, n) => ({
        halfSpaces: [...above(random.shuffle(cone(random, n - 1, -limits.coordinate))), ...between([], [0, 0, 0])],
      }),
    },
    "flat-polygon": {
      description: "half-spaces that leave a flat polygon, with many copies of its floor and ceiling",
      hostile: ["degeneracy"],
      sizes,
      generate: (random, n) => ({ halfSpaces: random.shuffle(flatPolygon(random, n)) }),
    },
    point: {
      description: "the sides of two cones that share only their tip",
      hostile: ["order", "degeneracy"],
      sizes,
      generate: (random, n) => ({ halfSpaces: spindle(random, n, 0) }),
    },
  },
});
