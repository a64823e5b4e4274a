import type { Point, Rect } from "geojudge";
import { planeReporting } from "geojudge/checkers/ranges/task.ts";
import { copies, cubesInClusters, rails, rising } from "geojudge/generators/ranges/hostile-scenes.ts";
import { cubes, diagonal, slices } from "geojudge/generators/ranges/scenes.ts";
import { askedBy, hostile, searchTests } from "geojudge/generators/ranges/search-tests.ts";
import { doublings, draw, type Frame, onlineProblem, reordered } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 3, limits.n);

const { sample, small, degenerate, ladder } = searchTests({
  dimensions: [2],
  toInput: askedBy<Point, Rect, "query">("query"),
  sizes,
  // Any more, and a quadratic table would not fit in memory.
  largest: 4 * limits.n,
  calls: (n) => (n * limits.calls) / limits.n,
});

function threeSlabs(): Frame[] {
  const heights = [3, 7, 1, 4, 8, 2, 5, 0, 7, 4, 1, 6, 8, 3, 0, 5];
  const slab = (from: number, to: number, label: string) => [
    draw.rect([from - 0.5, 2.5, to - 0.5, 5.5], "query"),
    draw.text([(from + to - 1) / 2, 9.5], label, "query"),
  ];
  const marks = [
    ...[0, 4, 8, 12, 16].map((tick) => draw.line([tick - 0.5, 0], [tick - 0.5, 1], "guide")),
    ...[slab(1, 4, "fine"), slab(4, 12, "coarse"), slab(12, 14, "fine")].flat(),
    ...heights.map((y, x) => draw.point([x, y], x >= 1 && x < 14 && y >= 3 && y <= 5 ? "answer" : "input")),
  ];
  return [
    { caption: "Sixteen points in four blocks. Any rectangle falls into at most three stored slabs.", panels: [marks] },
  ];
}

const risingLine = ladder("thin strips across a rising line of points", rising(slices));

export default onlineProblem({
  ...planeReporting(limits),
  samples: [
    sample(
      "0,4 2,1 3,6 5,3 6,8 8,2 9,5 11,7 12,1",
      "1,2,10,4 4,6,12,9",
      "The first rectangle spans six points in x, but holds only points 3 and 5. Point 5 is on its border.",
    ),
    sample(
      "1,2 4,2 4,2 4,5 7,2",
      "0,2,5,2 5,3,8,6",
      "A rectangle of no height holds point 0 and both copies of (4, 2). The second rectangle is empty.",
    ),
  ],
  small,
  degenerate,
  ladders: {
    strips: ladder("thin strips across evenly spread points", slices),
    squares: {
      ...ladder("small squares among evenly spread points", cubes),
      // Twice the rungs, to show a small √n term beside the logarithm.
      sizes: [...sizes, ...sizes.slice(0, -1).map((n) => Math.round(n * Math.SQRT2))].sort((a, b) => a - b),
    },
    diagonal: hostile(ladder("large rectangles that touch a diagonal of points", diagonal), "spread"),
    "up-and-down": reordered(risingLine, "points", "up-and-down"),
    rails: hostile(ladder("flat rectangles between close, parallel rows of points", rails), "spread", "degeneracy"),
    scales: hostile(ladder("tiny squares in clusters of points at many scales", cubesInClusters), "spread"),
    "mostly-equal": hostile(
      ladder("flat rectangles that just miss three points with very many copies", copies),
      "degeneracy",
    ),
  },
  figures: { slabs: threeSlabs },
});
