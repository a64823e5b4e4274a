import type { Point, Rect } from "geojudge";
import { planeReporting } from "geojudge/checkers/ranges/task.ts";
import { copies, cubesInClusters, rails, rising } from "geojudge/generators/ranges/hostile-scenes.ts";
import { diagonal, plates, slices } from "geojudge/generators/ranges/scenes.ts";
import { asDearAsBuilding, askedBy, hostile, searchTests } from "geojudge/generators/ranges/search-tests.ts";
import { doublings, onlineProblem, reordered } from "geojudge/problem";
import { cutFrames } from "./cuts-figure.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;

const { sample, small, degenerate, ladder } = searchTests({
  dimensions: [2],
  toInput: askedBy<Point, Rect, "query">("query"),
  sizes: doublings(2 ** 6, limits.n),
  calls: asDearAsBuilding,
});

const risingLine = ladder("thin strips across a rising line of points", rising(slices));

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
    cross: hostile(ladder("thin strips along the two crowded arms of a cross", plates), "spread"),
    diagonal: hostile(ladder("large rectangles that touch a diagonal of points", diagonal), "spread"),
    sorted: reordered(risingLine, "points", "sorted"),
    "up-and-down": reordered(risingLine, "points", "up-and-down"),
    rails: hostile(ladder("flat rectangles between close, parallel rows of points", rails), "spread", "degeneracy"),
    scales: hostile(ladder("tiny squares in clusters of points at many scales", cubesInClusters), "spread"),
    "mostly-equal": hostile(
      ladder("flat rectangles that just miss three points with very many copies", copies),
      "degeneracy",
    ),
  },
  figures: { cuts: cutFrames },
});
