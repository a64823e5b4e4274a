import type { Point } from "geojudge";
import { checkHull, drawHull } from "geojudge/checkers/hull.ts";
import { convexPolygon, MOST_CORNERS } from "geojudge/generators/convex.ts";
import { hullTests } from "geojudge/generators/hull-tests.ts";
import { sortingLadders } from "geojudge/generators/hulls/ladders.ts";
import { inSquare } from "geojudge/generators/points.ts";
import { batchProblem, doublings, invalid, pointLadder, shape, showPoint } from "geojudge/problem";
import { compareXY } from "geojudge/reference/plane.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 7, limits.n);
const shorter = doublings(2 ** 6, 2 ** 14);
const sorted = (points: Point[]): Point[] => points.toSorted(compareXY);

export default batchProblem({
  args: { points: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.list(shape.index("points")),
  validate({ points }) {
    const early = points.findIndex((point, i) => i > 0 && compareXY(points[i - 1], point) > 0);
    if (early < 0) return;
    invalid(`The points must be sorted by x, then y, but point ${early} ${showPoint(points[early])} belongs earlier.`);
  },
  parameters: ({ points }) => ({ n: points.length }),
  check: ({ points }, hull, expected) => checkHull(points, hull, expected),
  draw: ({ points }, hull) => drawHull(points, hull),
  samples: [
    {
      input: {
        points: [
          [0, 3],
          [2, 0],
          [2, 4],
          [3, 6],
          [5, 2],
          [6, 0],
          [7, 5],
          [9, 2],
        ],
      },
      note: "The indices rise along the lower chain and fall along the upper one.",
    },
    {
      input: {
        points: [
          [0, 0],
          [0, 2],
          [0, 4],
          [3, 1],
          [5, 2],
          [5, 2],
        ],
      },
      note: "Point 1 lies on a vertical edge, so it is no corner. Either of the equal points 4 and 5 may be listed.",
    },
  ],
  ...hullTests(sorted),
  ladders: {
    square: {
      description: "points spread over a square",
      sizes,
      generate: (random, n) => ({ points: sorted(inSquare(random, n)) }),
    },
    "convex-position": {
      description: "points in convex position",
      largest: MOST_CORNERS,
      sizes,
      generate: (random, n) => ({ points: sorted(convexPolygon(random, n)) }),
    },
    "hidden-arcs": sortingLadders(shorter).sorted,
    columns: pointLadder("columns", shorter, (points) => ({ points: sorted(points) })),
    cluster: pointLadder("cluster", shorter, (points) => ({ points: sorted(points) })),
    "mostly-equal": pointLadder("mostly-equal", shorter, (points) => ({ points: sorted(points) })),
  },
});
