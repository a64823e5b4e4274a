import { hullTask } from "geojudge/checkers/hull-task.ts";
import { hullTests } from "geojudge/generators/hull-tests.ts";
import { fewCornerLadders } from "geojudge/generators/hulls/ladders.ts";
import { huggingEdges, LENS } from "geojudge/generators/hulls/point-sets.ts";
import { pointsOf } from "geojudge/generators/hulls/written.ts";
import { inConvexPosition } from "geojudge/generators/points.ts";
import { batchProblem, doublings, draw, type Frame } from "geojudge/problem";
import { giftWrapping } from "geojudge/reference/hulls/gift-wrapping.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const example = pointsOf("3,3 0,2 5,0 6,4 9,3 4,5 7,7 2,6");

function march(): Frame[] {
  const corners = giftWrapping(example).map((index) => example[index]);
  return corners.map((corner, at) => ({
    caption: `From point ${example.indexOf(corner)}, the next corner is the point that has no other on its right.`,
    panels: [
      [
        ...example.map((point) => draw.segment(corner, point, "guide")),
        draw.path(corners.slice(0, at + 1), "answer"),
        draw.arrow(corner, corners[(at + 1) % corners.length], "query"),
        ...draw.points(example),
      ],
    ],
  }));
}

export default batchProblem({
  ...hullTask(limits),
  samples: [
    { input: { points: example }, note: "Five of the eight points are corners. The answer may start at any of them." },
    {
      input: { points: pointsOf("2,0 0,0 6,0 4,0 3,4 0,0") },
      note: "The string meets points 0, 3 and 2 at once, and only the farthest is a corner. Point 5 may stand for point 1.",
    },
  ],
  ...hullTests(),
  ladders: {
    "few-corners": {
      description: `many points with only ${LENS.length} corners`,
      sizes: doublings(2 ** 6, limits.n),
      generate: (random, n) => ({ points: huggingEdges(random, LENS, n) }),
    },
    "convex-position": {
      description: "points in convex position",
      sizes: doublings(2 ** 4, 2 ** 10),
      generate: (random, n) => ({ points: inConvexPosition(random, n) }),
    },
    ...fewCornerLadders(doublings(2 ** 6, 2 ** 14)),
  },
  figures: { march },
});
