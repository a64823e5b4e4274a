import { drawFace, facesTask, triangleShapes } from "geojudge/checkers/space/faces.ts";
import { crowdedFace, validateTriangularFaces } from "geojudge/checkers/space/position.ts";
import { distinct } from "geojudge/generators/points.ts";
import {
  generalPositionLadders,
  generalPositionTests,
  radiusFor,
  scatter,
  sift,
} from "geojudge/generators/space/general-position.ts";
import { fullGrid3, inCube, onSphere, pointInCube, triples } from "geojudge/generators/space/points.ts";
import { batchProblem, doublings, draw, type Frame, type Random } from "geojudge/problem";
import type { Point3 } from "geojudge/reference/library/types.ts";
import { giftWrapping3d } from "geojudge/reference/space/gift-wrapping.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const SIX_CORNERS = triples(0, 0, 0, 8, 1, 1, 7, 8, 0, 1, 7, 2, 3, 3, 8, 5, 3, -5, 4, 4, 2);

/** Adds those points of a tiny grid that keep the promise. Inside the hull they are collinear and coplanar at will. */
function crowdedInside(random: Random, size: number): Point3[] {
  let points = sift(4, () => pointInCube(random, 8));
  for (const point of inCube(random, size - 1, 1)) {
    const more = distinct([...points, point]);
    if (!crowdedFace(more)) points = more;
  }
  return random.shuffle(points);
}

/** The cage comes last, and hides a hull of about 2n faces behind one of about 4 log n. */
function cagedSphere(random: Random, n: number): Point3[] {
  const cage = onSphere(random, 2 * Math.log2(n), radiusFor(n));
  return scatter(random, [...onSphere(random, n - cage.length, radiusFor(n) / 3), ...cage]);
}

function wrapping(): Frame[] {
  const faces = giftWrapping3d(SIX_CORNERS);
  return faces.map((face, step) => ({
    caption: `Face ${step + 1} of ${faces.length}, with the corners ${face.join(", ")}.`,
    panels: [
      [
        ...faces.slice(0, step).map((found) => drawFace(SIX_CORNERS, found, "answer")),
        drawFace(SIX_CORNERS, face, "query"),
        ...draw.points(SIX_CORNERS),
      ],
    ],
  }));
}

export default batchProblem({
  ...triangleShapes(limits),
  validate: ({ points }) => validateTriangularFaces(points),
  ...facesTask,
  samples: [
    {
      input: { points: triples(0, 0, 0, 6, 0, 0, 0, 6, 0, 0, 0, 6, 1, 1, 1) },
      note: "Point 4 lies inside a tetrahedron. The bottom face is seen from below, so it runs 0, 2, 1.",
    },
    { input: { points: SIX_CORNERS }, note: "Six corners make eight faces. Point 6 lies inside." },
  ],
  small: {
    ...generalPositionTests.small,
    "crowded-inside": (random, size) => ({ points: crowdedInside(random, size) }),
  },
  degenerate: {
    ...generalPositionTests.degenerate,
    "grid-inside": (random) => ({
      points: random.shuffle([...fullGrid3(4), ...triples(-9, -9, -9, 50, -9, -9, -9, 50, -9, -9, -9, 50)]),
    }),
  },
  ladders: {
    sphere: { ...generalPositionLadders.sphere, sizes: doublings(16, 512), largest: 4096 },
    // The validator takes O(nF) steps.
    ball: { ...generalPositionLadders.ball, sizes: doublings(32, 2048), largest: 8192 },
    "caged-sphere": {
      description: "a sphere of points hidden inside a few corners",
      hostile: ["order"],
      sizes: doublings(32, limits.n),
      generate: (random, n) => ({ points: cagedSphere(random, n) }),
    },
  },
  figures: { wrapping },
});
