import { drawFace, facesTask, triangleShapes } from "geojudge/checkers/space/faces.ts";
import { validateNoFourCoplanar } from "geojudge/checkers/space/position.ts";
import { generalPositionLadders, generalPositionTests } from "geojudge/generators/space/general-position.ts";
import { triples } from "geojudge/generators/space/points.ts";
import { batchProblem, doublings, draw, type Frame, type Mark } from "geojudge/problem";
import { mergeHull3d } from "geojudge/reference/space/merge-hull.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(64, limits.n);
const shorter = doublings(16, 4096);

const LEFT = triples(0, 4, 4, 3, 0, 1, 4, 9, 0, 3, 5, 9, 7, 4, 3);
const RIGHT = triples(12, 5, 5, 15, 1, 8, 16, 3, -2, 15, 10, 6, 20, 5, 4);
const BOTH = [...LEFT, ...RIGHT];

function merging(): Frame[] {
  const isLeft = (index: number): boolean => index < LEFT.length;
  const halves = [...mergeHull3d(LEFT), ...mergeHull3d(RIGHT).map((face) => face.map((at) => at + LEFT.length))];
  const whole = mergeHull3d(BOTH);
  const band = whole.filter((face) => face.some(isLeft) && !face.every(isLeft));
  const old = (face: number[]): Mark => drawFace(BOTH, face, "input");
  const rolled = band.map((face) => drawFace(BOTH, face, "answer"));
  const frame = (caption: string, marks: Mark[]): Frame => ({ caption, panels: [[...marks, ...draw.points(BOTH)]] });
  return [
    frame("The hulls of the two halves.", halves.map(old)),
    frame("A plane rolled round both leaves a band of triangles.", [...halves.map(old), ...rolled]),
    frame("The faces inside the band are removed.", [
      ...whole.filter((face) => !band.includes(face)).map(old),
      ...rolled,
    ]),
  ];
}

export default batchProblem({
  ...triangleShapes(limits),
  validate: ({ points }) => validateNoFourCoplanar(points),
  ...facesTask,
  samples: [
    {
      input: { points: triples(0, 0, 0, 7, 0, 0, 0, 7, 0, 0, 0, 7, 1, 2, 1) },
      note: "Point 4 lies inside. Points 0, 2 and 3 have the same x, and the edge from 0 to 3 is vertical.",
    },
    { input: { points: BOTH }, note: "Points 4 and 5 are corners of their own halves, but not of the whole." },
  ],
  ...generalPositionTests,
  ladders: {
    sphere: { ...generalPositionLadders.sphere, sizes },
    ball: { ...generalPositionLadders.ball, sizes },
    "shuffled-sphere": { ...generalPositionLadders["shuffled-sphere"], sizes: shorter },
    "up-and-down": { ...generalPositionLadders["up-and-down"], sizes: shorter },
    cluster: { ...generalPositionLadders.cluster, sizes: shorter },
  },
  figures: { merging },
});
