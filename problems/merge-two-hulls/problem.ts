import { checkHull, drawHull } from "geojudge/checkers/hull.ts";
import { drawPair, validatePair } from "geojudge/checkers/polygon-pair.ts";
import { pairTests, writtenPair } from "geojudge/generators/hulls/polygon-pairs.ts";
import { batchProblem, doublings, shape, wrong } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const polygon = shape.list(shape.point(limits.coordinate), { min: 3, max: limits.corners });

export default batchProblem({
  args: { first: polygon, second: polygon },
  answer: shape.list(shape.integer(0)),
  validate: validatePair,
  parameters: ({ first, second }) => ({ n: first.length + second.length }),
  check({ first, second }, hull, expected) {
    const points = first.concat(second);
    const stray = hull.find((index) => index >= points.length);
    if (stray !== undefined) wrong(`there is no point ${stray}: the corners are numbered 0 to ${points.length - 1}`);
    checkHull(points, hull, expected);
  },
  draw(pair, hull = []) {
    const points = pair.first.concat(pair.second);
    const known = hull.filter((index) => index < points.length);
    return [...drawPair(pair), ...drawHull(points, known)];
  },
  samples: [
    {
      input: writtenPair("0,1 3,0 4,4 1,5", "7,2 11,1 10,7"),
      note: "The second polygon's corners are numbered 4, 5 and 6. Two new edges bridge the gap.",
    },
    {
      input: writtenPair("0,2 8,2 4,9", "4,0 8,7 0,7"),
      note: "The polygons overlap, and the hull changes from one to the other at every corner.",
    },
    {
      input: writtenPair("0,0 8,0 8,5 0,5", "4,0 8,5 2,3"),
      note: "One polygon holds the other. Point 4 lies on an edge, and either 2 or 5 may stand for their corner.",
    },
  ],
  ...pairTests(doublings(2 ** 6, 2 * limits.corners)),
});
