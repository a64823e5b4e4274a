import { validatePair } from "geojudge/checkers/polygon-pair.ts";
import { checkCrossings, drawCrossings } from "geojudge/checkers/polygons/crossings.ts";
import { pairTests, writtenPair } from "geojudge/generators/hulls/polygon-pairs.ts";
import { batchProblem, doublings, draw, type Frame, shape } from "geojudge/problem";
import { convexIntersection } from "geojudge/reference/polygons/convex-intersection.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const polygon = shape.list(shape.point(limits.coordinate), { min: 3, max: limits.corners });
const example = writtenPair("0,2 5,0 10,3 8,9 2,8", "4,3 14,0 13,8 6,6");

function sectors(): Frame[] {
  const { first, second } = example;
  const rays = first.map((corner) => draw.ray([5, 4], corner, "guide"));
  return [
    {
      caption:
        "Rays through the first polygon's corners. An edge of the second meets only the walls of its own sectors.",
      panels: [[...rays, ...drawCrossings(example, convexIntersection(first, second))]],
    },
  ];
}

export default batchProblem({
  args: { first: polygon, second: polygon },
  answer: shape.list(shape.tuple(shape.integer(0), shape.integer(0))),
  validate: validatePair,
  parameters: ({ first, second }) => ({ n: first.length + second.length }),
  check: checkCrossings,
  draw: drawCrossings,
  samples: [
    {
      input: example,
      note: "The second polygon's edges are 5 to 8. Two corners are crossings, one is the first polygon's and two are the second's.",
    },
    {
      input: writtenPair("0,0 4,0 4,4 0,4", "4,3 8,3 8,7 4,7"),
      note: "The squares share a segment, so the answer is its two ends. Edges 1 and 7 lie on one line and name no point.",
    },
    {
      input: writtenPair("0,0 4,0 4,6", "4,2 8,0 8,5"),
      note: "They touch in one point. Any two of the edges 1, 3 and 5 name it.",
    },
    { input: writtenPair("0,0 5,0 0,5", "5,2 6,6 2,5"), note: "The intersection is empty." },
  ],
  ...pairTests(doublings(2 ** 6, 2 * limits.corners)),
  figures: { sectors },
});
