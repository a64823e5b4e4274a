import type { Point } from "geojudge";
import { hullTask } from "geojudge/checkers/hull-task.ts";
import { MOST_CORNERS } from "geojudge/generators/convex.ts";
import { hullTests } from "geojudge/generators/hull-tests.ts";
import { sortingLadders } from "geojudge/generators/hulls/ladders.ts";
import { gaussianCloud, inPentagon } from "geojudge/generators/hulls/point-sets.ts";
import { pointsOf } from "geojudge/generators/hulls/written.ts";
import { inConvexPosition, inDisc } from "geojudge/generators/points.ts";
import { batchProblem, doublings, type Ladder, type Random } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const hostile = sortingLadders(doublings(2 ** 5, 2 ** 13));

const linearOn = (description: string, cloud: (random: Random, n: number) => Point[]): Ladder<{ points: Point[] }> => ({
  description,
  sizes: doublings(2 ** 6, limits.n),
  generate: (random, n) => ({ points: cloud(random, n) }),
  bounds: { solve: "n" },
});

export default batchProblem({
  ...hullTask(limits),
  samples: [
    {
      input: { points: pointsOf("0,2 6,0 3,3 5,7 2,6 9,4 6,4 3,0") },
      note: "Point 2 is inside the hull of the first four points, so it needn't be looked at again once that is known.",
    },
    {
      input: { points: pointsOf("0,0 3,2 6,4 6,0 3,0 6,4") },
      note: "Points 1 and 4 lie on edges, so they are no corners. Either of the equal points 2 and 5 may be listed.",
    },
  ],
  ...hullTests(),
  ladders: {
    polygon: linearOn("points spread over a pentagon", inPentagon),
    disc: linearOn("points spread over a disc", inDisc),
    gaussian: linearOn("points from a normal distribution", gaussianCloud),
    "convex-position": {
      description: "points in convex position",
      largest: MOST_CORNERS,
      sizes: doublings(2 ** 5, 2 ** 15),
      generate: (random, n) => ({ points: inConvexPosition(random, n) }),
    },
    sorted: hostile.sorted,
    "up-and-down": hostile["up-and-down"],
    cluster: hostile.cluster,
    "mostly-equal": hostile["mostly-equal"],
  },
});
