import type { Point } from "geojudge";
import { checkHull, drawHull } from "geojudge/checkers/hull.ts";
import { hullTests } from "geojudge/generators/hull-tests.ts";
import { inConvexPosition, inDisc } from "geojudge/generators/points.ts";
import { batchProblem, doublings, type Ladder, pointLadder, reordered, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 7, limits.n);

const inputOf = (points: Point[]): { points: Point[] } => ({ points });

const disc: Ladder<{ points: Point[] }> = {
  description: "points spread over a disc",
  sizes,
  generate: (random, n) => inputOf(inDisc(random, n)),
};

const convexPosition: Ladder<{ points: Point[] }> = {
  description: "points in convex position",
  sizes,
  largest: 2 ** 17,
  generate: (random, n) => inputOf(inConvexPosition(random, n)),
};

export default batchProblem({
  args: { points: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.list(shape.index("points")),
  parameters: ({ points }) => ({ n: points.length }),
  check: ({ points }, hull, expected) => checkHull(points, hull, expected),
  draw: ({ points }, hull) => drawHull(points, hull),
  samples: [
    {
      input: {
        points: [
          [0, 1],
          [4, 0],
          [7, 3],
          [3, 2],
          [5, 6],
          [1, 5],
          [4, 4],
        ],
      },
      note: "Points 3 and 6 lie inside. The answer may start at any of the five corners.",
    },
    {
      input: {
        points: [
          [0, 0],
          [2, 0],
          [4, 0],
          [4, 3],
          [0, 3],
          [4, 3],
        ],
      },
      note: "Point 1 lies on an edge, so it is no corner. Points 3 and 5 are equal, and either may stand for their corner.",
    },
    {
      input: {
        points: [
          [2, 1],
          [6, 3],
          [0, 0],
          [4, 2],
        ],
      },
      note: "Collinear points have two corners, in either order.",
    },
  ],
  ...hullTests(),
  ladders: {
    disc,
    "convex-position": convexPosition,
    sorted: reordered(disc, "points", "sorted"),
    "up-and-down": reordered(convexPosition, "points", "up-and-down"),
    cluster: pointLadder("cluster", sizes, inputOf),
    boundary: pointLadder("boundary", sizes, inputOf),
    "mostly-equal": pointLadder("mostly-equal", sizes, inputOf),
  },
});
