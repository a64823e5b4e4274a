import type { Point, Rect } from "geojudge";
import { planeReporting } from "geojudge/checkers/ranges/task.ts";
import { diagonal, plates, slices } from "geojudge/generators/ranges/scenes.ts";
import { asDearAsBuilding, askedBy, searchTests } from "geojudge/generators/ranges/search-tests.ts";
import { doublings, onlineProblem } from "geojudge/problem";
import { cutFrames } from "./cuts-figure.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;

const { sample, small, degenerate, ladder } = searchTests({
  dimensions: [2],
  toInput: askedBy<Point, Rect, "query">("query"),
  sizes: doublings(2 ** 6, limits.n),
  calls: asDearAsBuilding,
});

export default onlineProblem({
  ...planeReporting(limits),
  samples: [
    sample(
      "1,5 3,2 5,4 6,7 8,1 10,5 2,8",
      "2,1,6,5 7,6,11,8",
      "Points 1 and 2 lie in the first rectangle, and none in the second.",
    ),
    sample(
      "2,1 2,3 2,3 2,6 5,3 7,5",
      "2,2,5,5 7,0,7,6",
      "The border belongs to a rectangle, and both copies of (2, 3) are reported. A rectangle may have no width.",
    ),
  ],
  small,
  degenerate,
  ladders: {
    strips: ladder("thin strips across evenly spread points", slices),
    cross: ladder("thin strips along the two crowded arms of a cross", plates),
    diagonal: ladder("large rectangles that touch a diagonal of points", diagonal),
  },
  figures: { cuts: cutFrames },
});
