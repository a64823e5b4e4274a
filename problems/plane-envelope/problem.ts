import { drawFace } from "geojudge/checkers/space/faces.ts";
import { checkCarriers, drawHalfSpaces, showPlane } from "geojudge/checkers/space/planes.ts";
import { fullGrid } from "geojudge/generators/points.ts";
import {
  above,
  cone,
  crowdedPlanes,
  mostlyParallel,
  skewed,
  tangentAt,
  tangentPlanes,
} from "geojudge/generators/space/planes.ts";
import {
  asWafer,
  fullGrid3,
  inBall,
  inCube,
  nearlyCoplanar,
  nearTheLimits3,
  onTinyGrid3,
  pointInCube,
  spannedBy,
  triples,
} from "geojudge/generators/space/points.ts";
import { batchProblem, doublings, draw, type Frame, type Random, shape } from "geojudge/problem";
import { type Plane, upperEnvelope } from "geojudge/reference/space/envelope.ts";
import { incrementalHull3d } from "geojudge/reference/space/incremental-hull.ts";
import { normalOf } from "geojudge/reference/space/vectors.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(32, limits.n);
const shorter = doublings(16, 4096);
const BOWL = triples(1, 0, -2, 0, 1, -2, -1, 0, -2, 0, -1, -2, 0, 0, 0, 0, 0, -3);

/** Four planes meet at each corner of the envelope, and a fifth touches it there. */
function touchedAtCorners(random: Random): Plane[] {
  const touching = fullGrid(random, 6, 2).map(([u, v]): Plane => {
    const [a, b, c] = tangentAt([u + 1, v + 1]);
    return [a, b, c - 2];
  });
  return random.shuffle([...fullGrid(random, 7, 2).map(tangentAt), ...touching]);
}

function duality(): Frame[] {
  const upperFaces = incrementalHull3d(BOWL).filter(([p, q, r]) => normalOf(BOWL[p], BOWL[q], BOWL[r])[2] > 0);
  const dual = [...upperFaces.map((face) => drawFace(BOWL, face, "answer")), ...draw.points(BOWL)];
  return [
    {
      caption: "An envelope, and the upper hull of the dual points. Faces become corners, and corners faces.",
      panels: [drawHalfSpaces(above(BOWL), upperEnvelope(BOWL)), dual],
    },
  ];
}

export default batchProblem({
  args: { planes: shape.list(shape.point3(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.list(shape.index("planes")),
  parameters: ({ planes }) => ({ n: planes.length }),
  check: ({ planes }, listed, expected) =>
    checkCarriers(above(planes), listed, expected, {
      name: (index) => `plane ${index}, z = ${showPlane(planes[index])},`,
      whole: "the envelope",
    }),
  draw: ({ planes }, listed) => drawHalfSpaces(above(planes), listed),
  samples: [
    { input: { planes: BOWL }, note: "A bowl with a square floor. Plane 5 lies below the floor everywhere." },
    {
      input: { planes: triples(2, 0, 0, 0, 0, 0, -2, 0, 0, 2, 0, 0) },
      note: "A valley. Plane 1 touches it only along a line. Planes 0 and 3 are equal, and either may be listed.",
    },
  ],
  small: {
    grid: (random, size) => ({ planes: onTinyGrid3(random, size) }),
    "through-a-point": (random, size) => ({ planes: spannedBy(random, size, inCube(random, 2, 1)) }),
    scattered: (random, size) => ({ planes: inCube(random, size, 4) }),
    skewed: (random, size) => ({ planes: skewed(random, onTinyGrid3(random, size)) }),
  },
  degenerate: {
    "one-plane": (random) => ({ planes: [pointInCube(random)] }),
    "all-same": (random) => ({ planes: Array(12).fill(pointInCube(random)) }),
    parallel: (random) => ({ planes: spannedBy(random, 15, triples(0, 0, 1)) }),
    "through-a-line": (random) => ({ planes: spannedBy(random, 15, triples(1, -2, 3)) }),
    "parallel-to-the-x-axis": (random) => ({
      planes: random.shuffle(fullGrid(random, 6).map(([, v]) => tangentAt([0, v]))),
    }),
    "parallel-to-a-line": (random) => ({ planes: spannedBy(random, 40, triples(1, 2, 0, 0, 0, 1)) }),
    cone: (random) => ({ planes: [...cone(random, 60, 5), ...triples(0, 0, 5)] }),
    "full-grid": (random) => ({ planes: random.shuffle(fullGrid3(5)) }),
    "touched-at-corners": (random) => ({ planes: touchedAtCorners(random) }),
    "far-corners": (random) => ({ planes: skewed(random, touchedAtCorners(random)) }),
    "extreme-coefficients": (random) => ({ planes: nearTheLimits3(random, 50) }),
    "nearly-through-a-point": (random) => ({ planes: nearlyCoplanar(random, 100) }),
    wafer: (random) => ({ planes: asWafer(random, inCube(random, 40, 2)) }),
  },
  ladders: {
    tangent: {
      description: "planes that touch a paraboloid, in the order of a",
      hostile: ["order"],
      sizes,
      generate: (random, n) => ({ planes: tangentPlanes(random, n) }),
    },
    random: {
      description: "random planes, of which few carry a face",
      sizes,
      generate: (random, n) => ({ planes: inBall(random, n) }),
    },
    cone: {
      description: "planes through one point, in order round it",
      hostile: ["order", "degeneracy"],
      sizes: shorter,
      generate: (random, n) => ({ planes: cone(random, n, 0) }),
    },
    "flat-bottom": {
      description: "the sides of a cone, and last a plane whose face borders on them all",
      hostile: ["order", "degeneracy"],
      sizes: shorter,
      generate: (random, n) => ({
        planes: [...random.shuffle(cone(random, n - 1, 0)), ...triples(0, 0, limits.coordinate)],
      }),
    },
    cluster: {
      description: "planes whose faces are crowded into one spot, and two far ones",
      hostile: ["spread"],
      sizes: shorter,
      generate: (random, n) => ({ planes: crowdedPlanes(random, n) }),
    },
    parallel: {
      description: "planes of which most are parallel or equal",
      hostile: ["degeneracy"],
      sizes: shorter,
      generate: (random, n) => ({ planes: mostlyParallel(random, n) }),
    },
  },
  figures: { duality },
});
