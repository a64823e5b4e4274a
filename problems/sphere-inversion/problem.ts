import { checkImages, drawImages } from "geojudge/checkers/space/images.ts";
import { times } from "geojudge/generators/random.ts";
import { nearTheLimits3 } from "geojudge/generators/space/points.ts";
import {
  anyPlane,
  anySphere,
  mixedShapes,
  sphereGrazingOrigin,
  sphereThroughOrigin,
} from "geojudge/generators/space/shapes.ts";
import { batchProblem, doublings, invalid, shape } from "geojudge/problem";
import type { Shape } from "geojudge/reference/space/inversion.ts";
import { squaredLength } from "geojudge/reference/space/vectors.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const { coordinate } = limits;
const sizes = doublings(limits.n / 256, limits.n);
const point = shape.point3(coordinate);
const realPoint = shape.tuple(shape.real(), shape.real(), shape.real());

type Input = { shapes: Shape[] };

const givenShape = shape.variant("kind", {
  point: { at: point },
  plane: { normal: point, offset: shape.integer(-coordinate, coordinate) },
  sphere: { centre: point, radius: shape.integer(1, coordinate) },
});

const image = shape.variant("kind", {
  point: { at: realPoint },
  plane: { normal: realPoint, offset: shape.real() },
  sphere: { centre: realPoint, radius: shape.real() },
  infinity: {},
});

export default batchProblem({
  args: { shapes: shape.list(givenShape, { min: 1, max: limits.n }) },
  answer: shape.list(image),
  validate({ shapes }) {
    const index = shapes.findIndex((one) => one.kind === "plane" && squaredLength(one.normal) === 0);
    if (index >= 0) invalid(`Shape ${index} is no plane: its normal is zero.`);
  },
  parameters: ({ shapes }) => ({ n: shapes.length }),
  check: ({ shapes }, images, expected) => checkImages(shapes, images, expected),
  draw: ({ shapes }, images) => drawImages(shapes, images),
  samples: [
    {
      input: {
        shapes: [
          { kind: "point", at: [-2, 0, 0] },
          { kind: "plane", normal: [0, 0, 1], offset: 1 },
          { kind: "point", at: [0, 0, 0] },
        ],
      },
      note: "The plane z = 1 touches the unit sphere, and goes to a sphere through the origin. The origin goes to infinity.",
    },
    {
      input: {
        shapes: [
          { kind: "sphere", centre: [2, 0, 0], radius: 1 },
          { kind: "sphere", centre: [0, 0, -1], radius: 1 },
        ],
      },
      note: "Sphere 1 runs through the origin, so its image is a plane. Any multiple of that plane's equation is right.",
    },
  ],
  small: {
    tiny: (random, size) => ({ shapes: mixedShapes(random, size, 2) }),
    moderate: (random, size) => ({ shapes: mixedShapes(random, size, 30) }),
  },
  degenerate: {
    origin: (): Input => ({ shapes: [{ kind: "point", at: [0, 0, 0] }] }),
    concentric: () => ({
      shapes: [1, 2, coordinate].map((radius): Shape => ({ kind: "sphere", centre: [0, 0, 0], radius })),
    }),
    "origin-inside": (): Input => ({ shapes: [{ kind: "sphere", centre: [1, -2, 0], radius: 3 }] }),
    "planes-through-the-origin": (random) => ({ shapes: times(6, () => anyPlane(random, coordinate, 0)) }),
    "planes-grazing-the-origin": (random) => ({ shapes: times(6, (i) => anyPlane(random, coordinate, (-1) ** i)) }),
    "spheres-through-the-origin": (random) => ({ shapes: times(100, () => sphereThroughOrigin(random)) }),
    "spheres-grazing-the-origin": (random) => ({ shapes: times(8, () => sphereGrazingOrigin(random)) }),
    "extreme-coordinates": (random) => ({
      shapes: nearTheLimits3(random, 2).flatMap((at): Shape[] => [
        { kind: "point", at },
        { kind: "plane", normal: at, offset: -coordinate },
        { kind: "sphere", centre: at, radius: coordinate },
      ]),
    }),
  },
  ladders: {
    mixed: {
      description: "points, planes and spheres",
      sizes,
      generate: (random, n) => ({ shapes: mixedShapes(random, n, 1000) }),
    },
    spheres: {
      description: "spheres",
      sizes,
      generate: (random, n) => ({ shapes: times(n, () => anySphere(random, 100)) }),
    },
    "through-the-origin": {
      description: "spheres through the origin",
      hostile: ["degeneracy"],
      sizes,
      generate: (random, n) => ({ shapes: times(n, () => sphereThroughOrigin(random)) }),
    },
  },
});
