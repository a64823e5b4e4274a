import { drawFace, drawFaces, facesTask } from "geojudge/checkers/space/faces.ts";
import { convexPolygon } from "geojudge/generators/convex.ts";
import { mostlyEqual } from "geojudge/generators/hostile/degeneracies.ts";
import { inOrder } from "geojudge/generators/hostile/orders.ts";
import {
  asWafer,
  fullGrid3,
  inCube,
  latticeSphere,
  liftedGrid,
  nearlyCoplanar,
  nearTheLimits3,
  onCube,
  onSphere,
  onTinyGrid3,
  pointInCube,
  prism,
  spannedBy,
  triples,
} from "geojudge/generators/space/points.ts";
import { batchProblem, doublings, draw, type Frame, type Random, shape } from "geojudge/problem";
import { orient3d } from "geojudge/reference/library/predicates.ts";
import type { Point3 } from "geojudge/reference/library/types.ts";
import { incrementalHull3d } from "geojudge/reference/space/incremental-hull.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(32, limits.n);
const shorter = doublings(16, 4096);

const pyramid = (random: Random, n: number): Point3[] => [
  ...convexPolygon(random, n - 1).map(([x, y]): Point3 => [x, y, 0]),
  [0, 0, limits.coordinate],
];

function insertion(): Frame[] {
  const box = fullGrid3(2, 4);
  const added: Point3 = [7, 2, 4];
  const points = [...box, added];
  const before = incrementalHull3d(box);
  const sees = ([a, b, c]: number[]): boolean => orient3d(box[a], box[b], box[c], added) > 0;
  const faces = before.map((face) => drawFace(box, face, sees(face) ? "query" : "answer"));
  return [
    {
      caption: "Point 8 sees one face of the cube, and lies in the plane of the top.",
      panels: [[...faces, ...draw.points(box), draw.point(added, "query", 8)]],
    },
    {
      caption: "Three edges of the horizon get new triangles. The fourth triangle merges with the top.",
      panels: [drawFaces(points, incrementalHull3d(points))],
    },
  ];
}

export default batchProblem({
  args: { points: shape.list(shape.point3(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.list(shape.list(shape.index("points"))),
  ...facesTask,
  samples: [
    {
      input: { points: triples(0, 0, 0, 6, 0, 0, 6, 6, 0, 0, 6, 0, 3, 3, 5, 3, 0, 0, 3, 3, 0) },
      note: "The base is one square, seen from below. Point 5 lies on an edge and point 6 in the base: neither is a corner.",
    },
    {
      input: { points: [...fullGrid3(2, 4), ...triples(4, 4, 4, 2, 1, 2)] },
      note: "A cube has six faces. Points 7 and 8 are equal, and either may stand for their corner.",
    },
    {
      input: { points: triples(0, 0, 0, 4, 0, 2, 4, 4, 4, 0, 4, 2, 2, 2, 2) },
      note: "Coplanar points have two faces: the two sides of one polygon.",
    },
  ],
  small: {
    grid: (random, size) => ({ points: onTinyGrid3(random, size + 3) }),
    flat: (random, size) => ({
      points: [...spannedBy(random, size, inCube(random, 2, 1)), ...inCube(random, random.integer(0, 1), 3)],
    }),
    scattered: (random, size) => ({ points: inCube(random, size, 5) }),
    wafer: (random, size) => ({ points: asWafer(random, onTinyGrid3(random, size + 3)) }),
  },
  degenerate: {
    "one-point": (random) => ({ points: [pointInCube(random)] }),
    "all-same": (random) => ({ points: Array(20).fill(pointInCube(random)) }),
    collinear: (random) => ({ points: spannedBy(random, 20, triples(2, -1, 3)) }),
    "vertical-plane": (random) => ({ points: spannedBy(random, 40, triples(1, 2, 0, 0, 0, 1)) }),
    "slanted-plane": (random) => ({ points: spannedBy(random, 40, triples(1, 2, 3, -2, 1, 1)) }),
    "sorted-grid": () => ({ points: fullGrid3(6) }),
    "shuffled-grid": (random) => ({ points: random.shuffle(fullGrid3(7, 1_000_000)) }),
    "repeated-corners": (random) => ({ points: random.shuffle(prism(random, 16).flatMap((p) => [p, p, p])) }),
    octahedron: (random) => ({
      points: random.shuffle(fullGrid3(9).filter((p) => p.reduce((sum, value) => sum + Math.abs(value - 4), 0) <= 4)),
    }),
    "lattice-sphere": (random) => ({ points: random.shuffle(latticeSphere(101)) }),
    "lifted-grid": (random) => ({ points: random.shuffle(liftedGrid(128)) }),
    pyramid: (random) => ({ points: pyramid(random, 100) }),
    "extreme-coordinates": (random) => ({ points: nearTheLimits3(random, 60) }),
    "nearly-coplanar": (random) => ({ points: nearlyCoplanar(random, 150) }),
    "wafer-grid": (random) => ({ points: asWafer(random, random.shuffle(fullGrid3(4))) }),
  },
  ladders: {
    sphere: {
      description: "points spread over a sphere, in the order of x",
      hostile: ["order"],
      sizes,
      generate: (random, n) => ({ points: onSphere(random, n) }),
    },
    prism: {
      description: "the corners of a prism, in the order of x",
      hostile: ["order", "degeneracy"],
      sizes,
      generate: (random, n) => ({ points: prism(random, n) }),
    },
    pyramid: {
      description: "the corners of a pyramid, in order round its base and with the apex last",
      hostile: ["order", "degeneracy"],
      sizes: shorter,
      generate: (random, n) => ({ points: pyramid(random, n) }),
    },
    "up-and-down": {
      description: "the corners of a prism, where x rises and then falls",
      hostile: ["order", "degeneracy"],
      sizes: shorter,
      generate: (random, n) => ({ points: inOrder("up-and-down", prism(random, n)) }),
    },
    cube: {
      description: "points on the edges and faces of a cube",
      hostile: ["degeneracy"],
      sizes: shorter,
      generate: (random, n) => ({ points: onCube(random, n) }),
    },
    "mostly-equal": {
      description: "points on a sphere, of which most are copies of three",
      hostile: ["degeneracy"],
      sizes,
      generate: (random, n) => ({ points: mostlyEqual(random, random.shuffle(onSphere(random, n))) }),
    },
  },
  figures: { insertion },
});
