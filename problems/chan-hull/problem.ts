import { hullTask } from "geojudge/checkers/hull-task.ts";
import { MOST_CORNERS } from "geojudge/generators/convex.ts";
import { hullTests } from "geojudge/generators/hull-tests.ts";
import { fewCornerLadders, sortingLadders } from "geojudge/generators/hulls/ladders.ts";
import { huggingEdges, LENS, regularPolygon } from "geojudge/generators/hulls/point-sets.ts";
import { pointsOf } from "geojudge/generators/hulls/written.ts";
import { inConvexPosition } from "geojudge/generators/points.ts";
import { times } from "geojudge/generators/random.ts";
import { batchProblem, doublings, draw, type Frame, type Random } from "geojudge/problem";
import { giftWrapping } from "geojudge/reference/hulls/gift-wrapping.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const { small, degenerate } = hullTests();
const example = pointsOf("0,5 3,4 4,8 2,8 5,0 8,2 6,4 4,2 9,5 13,3 12,8 8,9");

const withCorners = (random: Random, h: number, n: number): { points: typeof example } => ({
  points: huggingEdges(random, regularPolygon(random, h), n),
});

function tangents(): Frame[] {
  const groups = times(3, (group) => example.slice(4 * group, 4 * group + 4));
  const hullOf = (points: typeof example): typeof example => giftWrapping(points).map((index) => points[index]);
  const corners = hullOf(example);
  return corners.map((corner, at) => {
    const candidates = groups.map((group) => {
      const hull = hullOf([corner, ...group]);
      return hull[(hull.indexOf(corner) + 1) % hull.length];
    });
    const next = corners[(at + 1) % corners.length];
    const offers = candidates.map((point) => example.indexOf(point)).join(", ");
    return {
      caption: `From point ${example.indexOf(corner)}, the three groups offer ${offers}. Point ${example.indexOf(next)} wins.`,
      panels: [
        [
          ...groups.map((group, tone) => ({ ...draw.polygon(hullOf(group)), tone })),
          ...candidates.map((point) => draw.segment(corner, point, "guide")),
          draw.path(corners.slice(0, at + 1), "answer"),
          draw.arrow(corner, next, "query"),
          ...draw.points(example),
        ],
      ],
    };
  });
}

export default batchProblem({
  ...hullTask(limits),
  samples: [
    { input: { points: example }, note: "Here n = 12 and h = 6. The answer may start at any corner." },
    {
      input: { points: pointsOf("0,0 2,0 1,1 4,0 8,0 6,0 4,4 0,0") },
      note: "Points 1, 3, 5 and 2 lie on edges, so they are no corners. Point 7 may stand for point 0.",
    },
  ],
  small,
  degenerate: {
    ...degenerate,
    ...Object.fromEntries(
      [4, 5, 16, 17, 256, 257].map((h) => [`${h}-corners`, (random: Random) => withCorners(random, h, 2 * h + 1)]),
    ),
  },
  ladders: {
    "few-corners": {
      description: `points that hug a hull of only ${LENS.length} corners`,
      sizes: doublings(2 ** 6, limits.n),
      generate: (random, n) => ({ points: huggingEdges(random, LENS, n) }),
    },
    "more-corners": {
      description: "hulls that are hugged by 64 points a corner",
      sizes: doublings(2 ** 2, 2 ** 8),
      letter: "h",
      // Beyond this, rounding would cost the regular polygon some of its corners.
      largest: 2 ** 10,
      generate: (random, h) => withCorners(random, h, 64 * h),
    },
    "convex-position": {
      description: "points in convex position",
      largest: MOST_CORNERS,
      sizes: doublings(2 ** 5, 2 ** 15),
      generate: (random, n) => ({ points: inConvexPosition(random, n) }),
    },
    ...fewCornerLadders(doublings(2 ** 6, 2 ** 14)),
    "up-and-down": sortingLadders(doublings(2 ** 5, 2 ** 13))["up-and-down"],
  },
  figures: { tangents },
});
