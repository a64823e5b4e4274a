import type { Point3 } from "geojudge";
import { counting } from "geojudge/checkers/ranges/task.ts";
import { boxesInClusters, copies, rails, rising } from "geojudge/generators/ranges/hostile-scenes.ts";
import { anywhere, slices } from "geojudge/generators/ranges/scenes.ts";
import { askedBy, hostile, searchTests } from "geojudge/generators/ranges/search-tests.ts";
import { doublings, onlineProblem, reordered, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;

const { sample, small, degenerate, ladder } = searchTests({
  dimensions: [3],
  toInput: askedBy<Point3, readonly number[], "count">("count"),
  sizes: doublings(2 ** 4, limits.n),
  calls: (n) => n,
});

const risingLine = ladder("boxes of all sizes around a rising line of points", rising(anywhere));

export default onlineProblem({
  args: { points: shape.list(shape.point3(limits.coordinate), { min: 1, max: limits.n }) },
  methods: { count: { args: [shape.box(3, limits.coordinate)], result: shape.integer() } },
  maxCalls: limits.calls,
  ...counting,
  samples: [
    sample(
      "2,2,2 4,3,1 3,1,6 8,2,3 3,4,3 0,6,1",
      "1,1,0,5,5,4",
      "Points 0, 1 and 4 are inside. Each of the others fails on at least one axis.",
    ),
    sample(
      "0,0,0 4,4,4 4,4,4 2,2,4 6,1,2",
      "0,0,0,4,4,4 6,1,2,6,1,2",
      "Corners and faces belong to a box, and each copy of a point counts. The second box is a single point.",
    ),
  ],
  small,
  degenerate,
  ladders: {
    anywhere: ladder("boxes of all sizes among evenly spread points", anywhere),
    slices: ladder("thin slices across evenly spread points", slices),
    "up-and-down": reordered(risingLine, "points", "up-and-down"),
    rails: hostile(ladder("flat boxes between close, parallel planes of points", rails), "spread", "degeneracy"),
    scales: hostile(ladder("boxes that cut through clusters of points at many scales", boxesInClusters), "spread"),
    "mostly-equal": hostile(
      ladder("flat boxes that just miss three points with very many copies", copies),
      "degeneracy",
    ),
  },
});
