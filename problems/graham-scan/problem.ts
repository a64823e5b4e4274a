import type { Point } from "geojudge";
import { hullTask } from "geojudge/checkers/hull-task.ts";
import { MOST_CORNERS } from "geojudge/generators/convex.ts";
import { hullTests } from "geojudge/generators/hull-tests.ts";
import { sortingLadders } from "geojudge/generators/hulls/ladders.ts";
import { pointsOf } from "geojudge/generators/hulls/written.ts";
import { inConvexPosition, inDisc } from "geojudge/generators/points.ts";
import { batchProblem, doublings, draw, type Frame, isClose, type Mark, shape, wrong } from "geojudge/problem";
import { byAngleAround, grahamScan, scanFan } from "geojudge/reference/hulls/graham-scan.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 6, limits.n);
const orchard = pointsOf("0,3 4,0 5,3 8,0 8,6 5,5 4,6 3,4");

const net = (points: Point[], role: "guide" | "fault"): Mark =>
  draw.polygon(
    grahamScan(points).map((index) => points[index]),
    role,
  );

function scan(): Frame[] {
  const fan = [...orchard.keys()].slice(1).sort(byAngleAround(orchard, 0));
  return fan.map((next, at) => {
    const stack = scanFan(orchard, 0, fan.slice(0, at + 1));
    const chain = stack.map((index) => orchard[index]);
    const rays = fan.map((index) => draw.segment(orchard[0], orchard[index], "guide"));
    return {
      caption: `After point ${next}, the stack holds ${stack.join(", ")}.`,
      panels: [[...rays, draw.path(chain, "answer"), ...draw.points(orchard)]],
    };
  });
}

export default batchProblem({
  args: hullTask(limits).args,
  answer: shape.real(),
  parameters: ({ points }) => ({ n: points.length }),
  check({ points }, length, expected) {
    if (isClose(length, expected)) return;
    const fault = length < expected ? "too short to go round all the points" : "longer than it need be";
    wrong(`your net of length ${length} is ${fault}: the shortest has length ${expected}`, net(points, "fault"));
  },
  draw(input, length) {
    const { points } = input;
    if (length === undefined) return draw.points(points);
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]).sort((a, b) => a - b));
    const [left, right, bottom, top] = [xs[0], xs[xs.length - 1], ys[0], ys[ys.length - 1]];
    const caption = [(left + right) / 2, bottom - Math.max(1, right - left, top - bottom) / 8];
    return [net(points, "guide"), ...draw.points(points), draw.text(caption, `length ${length}`, "answer")];
  },
  samples: [
    { input: { points: orchard }, note: "The net bends at trees 0, 1, 3, 4 and 6, and measures 5 + 4 + 6 + 4 + 5." },
    {
      input: { points: pointsOf("4,3 0,0 8,6") },
      note: "The trees stand in a row of length 10. The net goes there and back.",
    },
    {
      input: { points: pointsOf("0,0 3,0 1,0 3,4 3,0") },
      note: "Tree 2 touches the net without bending it, and trees 1 and 4 are in the same place.",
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
      largest: MOST_CORNERS,
      sizes,
      generate: (random, n) => ({ points: inConvexPosition(random, n) }),
    },
    ...sortingLadders(doublings(2 ** 6, 2 ** 14)),
  },
  figures: { scan },
});
