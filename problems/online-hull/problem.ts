import type { Point } from "geojudge";
import { convexPolygon, MOST_CORNERS } from "geojudge/generators/convex.ts";
import { inOrder } from "geojudge/generators/hostile/orders.ts";
import { hullTests } from "geojudge/generators/hull-tests.ts";
import { crowdedPolygon, MOST_CROWDED } from "geojudge/generators/hulls/lopsided.ts";
import { pointsOf } from "geojudge/generators/hulls/written.ts";
import { inConvexPosition } from "geojudge/generators/points.ts";
import { times } from "geojudge/generators/random.ts";
import { doublings, draw, eachCall, type Frame, onlineProblem, type Random, shape, wrong } from "geojudge/problem";
import { monotoneChain } from "geojudge/reference/hulls/monotone-chain.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 6, limits.n);
const example = pointsOf("2,2 6,1 7,4 3,6 4,3 12,3 0,-2");

interface Input {
  calls: ["add", Point][];
}

const adding = (points: Point[]): Input => ({ calls: points.map((p) => ["add", p]) });
const hullOf = (points: Point[]): Point[] => monotoneChain(points).map((index) => points[index]);

/** The families of the batch problems, with their points added one by one. */
function oneByOne<A extends unknown[]>(
  families: Record<string, (...args: A) => { points: Point[] }>,
): Record<string, (...args: A) => Input> {
  return Object.fromEntries(
    Object.entries(families).map(([name, family]) => [name, (...args: A) => adding(family(...args).points)]),
  );
}

/** The corners of a round polygon by their distance from the y axis, so that each joins a chain at one of its ends. */
const outwards = (random: Random, n: number): Point[] =>
  convexPolygon(random, n).sort((p, q) => Math.abs(p[0]) - Math.abs(q[0]));

/** A round polygon, and then the corners of a square that swallows it. */
const swallowed = (random: Random, n: number): Point[] => [
  ...random.shuffle(convexPolygon(random, n, limits.coordinate / 2)),
  ...random.shuffle(pointsOf("-1e7,-1e7 1e7,-1e7 1e7,1e7 -1e7,1e7")),
];

/** A round polygon in random order. Then, for each corner: a copy, a point on its edge, or a point that just hides it. */
function revisited(random: Random, n: number): Point[] {
  const corners = convexPolygon(random, n / 2, limits.coordinate / 2 - 1).map(([x, y]): Point => [2 * x, 2 * y]);
  const later = corners.map(([x, y], at): Point => {
    const [u, v] = corners[(at + 1) % corners.length];
    if (at % 4 === 0) return [x, y];
    return at % 4 === 1 ? [(x + u) / 2, (y + v) / 2] : [x + Math.sign(x), y + Math.sign(y)];
  });
  return [...random.shuffle(corners), ...random.shuffle(later)];
}

/** The far corner comes first, so that the range is wide from the start. */
function crowded(random: Random, n: number): Point[] {
  const corners = crowdedPolygon(random, n);
  return [corners[n - 1], ...random.shuffle(corners.slice(0, -1))];
}

function growing(): Frame[] {
  return times(3, (step) => {
    const added = example.length - 3 + step;
    const [before, after] = [added, added + 1].map((count) => hullOf(example.slice(0, count)));
    const lost = before.filter((corner) => !after.includes(corner));
    const news = lost.length > 0 ? `hides corner ${lost.map((p) => example.indexOf(p)).join(" and ")}` : "is inside";
    const marks = [
      draw.polygon(before, "guide"),
      draw.polygon(after, "answer"),
      ...draw.points(example.slice(0, added)),
    ];
    return {
      caption: `Point ${added} ${news}. The hull has ${after.length} corners.`,
      panels: [[...marks, draw.point(example[added], "query", added)]],
    };
  });
}

export default onlineProblem({
  args: {},
  methods: { add: { args: [shape.point(limits.coordinate)], result: shape.integer() } },
  maxCalls: limits.n,
  parameters: ({ calls }) => ({ n: calls.length }),
  check: ({ calls }, counts, expected) =>
    eachCall(calls, ([, p], i) => {
      if (counts[i] === expected[i]) return;
      const hull = hullOf(calls.slice(0, i + 1).map(([, point]) => point));
      const corners = `${expected[i]} strict ${expected[i] === 1 ? "corner" : "corners"}`;
      wrong(
        `you say ${counts[i]}, but the hull now has ${corners}`,
        draw.polygon(hull, "fault"),
        draw.point(p, "fault"),
      );
    }),
  draw({ calls }, counts) {
    const points = calls.map(([, p]) => p);
    if (!counts || points.length === 0) return draw.points(points);
    return [
      draw.polygon(hullOf(points), "guide"),
      ...points.map((p, i) => draw.point(p, "input", `${i} → ${counts[i]}`)),
    ];
  },
  samples: [
    {
      input: adding(example),
      note: "Each point shows its call's number and result. Point 4 falls inside, and point 6 takes the place of two corners.",
    },
    {
      input: adding(pointsOf("0,0 0,0 2,1 6,3 1,4 4,2")),
      note: "A repeated point adds nothing, and collinear points have two corners. The last point lands on an edge.",
    },
  ],
  small: oneByOne(hullTests().small),
  degenerate: {
    ...oneByOne(hullTests().degenerate),
    "no-calls": () => adding([]),
    "along-an-edge": () => adding(pointsOf("0,0 2,0 0,2 4,0 0,4 -1,0 0,-1 5,-1 -1,5 -1,-1")),
    swallowed: (random) => adding(swallowed(random, 200)),
  },
  ladders: {
    shuffled: {
      description: "points in convex position, in random order",
      largest: MOST_CORNERS,
      sizes,
      generate: (random, n) => adding(inConvexPosition(random, n)),
    },
    outwards: {
      description: "points in convex position, from the middle outwards",
      hostile: ["order"],
      largest: MOST_CORNERS,
      sizes,
      generate: (random, n) => adding(outwards(random, n)),
    },
    inwards: {
      description: "points in convex position, from both ends inwards",
      hostile: ["order"],
      sizes,
      largest: MOST_CORNERS,
      generate: (random, n) => adding(inOrder("outside-in", convexPolygon(random, n))),
    },
    revisited: {
      description: "a large hull, and then points that repeat a corner, lie on an edge or just hide a corner",
      hostile: ["degeneracy"],
      sizes,
      largest: MOST_CORNERS,
      generate: (random, n) => adding(revisited(random, n)),
    },
    crowded: {
      description: "one far point, and then points crowded on a steep arc",
      hostile: ["spread"],
      sizes: doublings(2 ** 4, MOST_CROWDED),
      largest: MOST_CROWDED,
      generate: (random, n) => adding(crowded(random, n)),
    },
  },
  figures: { growing },
});
