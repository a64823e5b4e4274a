import { checkHull, drawHull } from "geojudge/checkers/hull.ts";
import { MOST_CORNERS } from "geojudge/generators/convex.ts";
import { hullTests } from "geojudge/generators/hull-tests.ts";
import { sortingLadders } from "geojudge/generators/hulls/ladders.ts";
import { inConvexPosition, inDisc } from "geojudge/generators/points.ts";
import { batchProblem, doublings, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 7, limits.n);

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
    disc: {
      description: "points spread over a disc",
      sizes,
      generate: (random, n) => ({ points: inDisc(random, n) }),
    },
    "convex-position": {
      description: "points in convex position",
      sizes,
      largest: MOST_CORNERS,
      generate: (random, n) => ({ points: inConvexPosition(random, n) }),
    },
    ...sortingLadders(doublings(2 ** 6, 2 ** 14)),
  },
});
