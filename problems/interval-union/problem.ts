import { checkMeasure } from "geojudge/checkers/measures/unions.ts";
import { drawInterval, widthOf } from "geojudge/checkers/ranges/pictures.ts";
import { apart, overlapping, scattered } from "geojudge/generators/measures/boxes.ts";
import { crowded, repeated } from "geojudge/generators/measures/hostile-boxes.ts";
import { measureTests } from "geojudge/generators/measures/measure-tests.ts";
import { batchProblem, doublings, draw, reordered, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;

const { sample, small, degenerate, ladder } = measureTests({
  d: 1,
  limit: limits.coordinate,
  flat: true,
  toInput: (boxes) => ({ intervals: boxes as [number, number][] }),
  sizes: doublings(2 ** 7, limits.n),
});

const disjoint = ladder("disjoint intervals", apart);

export default batchProblem({
  args: { intervals: shape.list(shape.interval(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.real(),
  parameters: ({ intervals }) => ({ n: intervals.length }),
  check: (_, length, expected) => checkMeasure("length", length, expected),
  draw({ intervals }, length) {
    const row = widthOf(intervals.flat()) / Math.max(12, 1.5 * intervals.length);
    const stacked = intervals.flatMap((interval, i) => drawInterval(interval, (i + 1) * row, "input", i));
    if (length === undefined) return stacked;
    const shadows = intervals.map(([low, high]) => draw.segment([low, 0], [high, 0], "answer"));
    return [
      ...stacked,
      ...shadows,
      draw.text([(intervals[0][0] + intervals[0][1]) / 2, -row], `length ${length}`, "answer"),
    ];
  },
  samples: [
    sample("3,7 10,13 0,4 5,6", "The union, drawn on the axis, is [0, 7] and [10, 13]."),
    sample("-3,0 0,2 5,5 0,2", "Intervals may touch or repeat, and a single point has no length."),
  ],
  small,
  degenerate,
  ladders: {
    long: ladder("long intervals that overlap", overlapping),
    short: ladder("short intervals that sometimes overlap", scattered),
    apart: ladder("disjoint intervals in random order", apart),
    sorted: reordered(disjoint, "intervals", "sorted"),
    "up-and-down": reordered(disjoint, "intervals", "up-and-down"),
    cluster: ladder("a tight cluster of intervals with two far ones", crowded, "spread"),
    "mostly-equal": ladder("intervals of which most are equal", repeated, "degeneracy"),
  },
});
