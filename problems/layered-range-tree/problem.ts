import type { Point, Rect } from "geojudge";
import { counting } from "geojudge/checkers/ranges/task.ts";
import { boxesInClusters, copies, rails, rising } from "geojudge/generators/ranges/hostile-scenes.ts";
import { anywhere, slices } from "geojudge/generators/ranges/scenes.ts";
import { askedBy, hostile, searchTests } from "geojudge/generators/ranges/search-tests.ts";
import { doublings, onlineProblem, reordered, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;

const { sample, small, degenerate, ladder } = searchTests({
  dimensions: [2],
  toInput: askedBy<Point, Rect, "count">("count"),
  sizes: doublings(2 ** 5, limits.n),
  calls: (n) => n,
});

const risingLine = ladder("rectangles of all sizes around a rising line of points", rising(anywhere));

export default onlineProblem({
  args: { points: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
  methods: { count: { args: [shape.rect(limits.coordinate)], result: shape.integer() } },
  maxCalls: limits.calls,
  ...counting,
  samples: [
    sample(
      "0,5 2,1 3,7 5,3 7,8 9,2 10,6 12,4",
      "1,0,6,4 8,1,13,7 4,5,6,8",
      "The rectangles hold two points, three points and none.",
    ),
    sample(
      "1,1 1,4 1,4 5,4 5,2 8,3",
      "1,2,5,4 8,0,8,5",
      "The border belongs to a rectangle, and both copies of (1, 4) count. A rectangle may have no width.",
    ),
  ],
  small,
  degenerate,
  ladders: {
    anywhere: ladder("rectangles of all sizes among evenly spread points", anywhere),
    strips: ladder("thin strips across evenly spread points", slices),
    "up-and-down": reordered(risingLine, "points", "up-and-down"),
    rails: hostile(ladder("flat rectangles between close, parallel rows of points", rails), "spread", "degeneracy"),
    scales: hostile(ladder("rectangles that cut through clusters of points at many scales", boxesInClusters), "spread"),
    "mostly-equal": hostile(
      ladder("flat rectangles that just miss three points with very many copies", copies),
      "degeneracy",
    ),
  },
});
