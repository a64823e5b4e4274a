import { checkReport } from "geojudge/checkers/ranges/answers.ts";
import { drawSearches } from "geojudge/checkers/ranges/pictures.ts";
import { copies, cubesInClusters } from "geojudge/generators/ranges/hostile-scenes.ts";
import { crowd, slices } from "geojudge/generators/ranges/scenes.ts";
import { hostile, searchTests } from "geojudge/generators/ranges/search-tests.ts";
import { doublings, eachCall, invalid, onlineProblem, reordered, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const value = shape.coordinate(limits.coordinate);

type Query = ["query", number, number];

const { sample, small, degenerate, ladder } = searchTests({
  dimensions: [1],
  toInput: ({ points, boxes }) => ({
    values: points.flat(),
    calls: boxes.map(([low, high]): Query => ["query", low, high]),
  }),
  sizes: doublings(2 ** 6, limits.n),
  calls: (n) => n,
});

const asPoints = (values: number[]): number[][] => values.map((x) => [x]);

const narrow = ladder("narrow ranges among evenly spread values", slices);

export default onlineProblem({
  args: { values: shape.list(value, { min: 1, max: limits.n }) },
  methods: { query: { args: [value, value], result: shape.list(shape.index("values")) } },
  maxCalls: limits.calls,
  validate: ({ calls }) =>
    eachCall(calls, ([, low, high]) => {
      if (low > high) invalid("low is above high.");
    }),
  parameters: ({ values }) => ({ n: values.length }),
  callParameters: (_, found) => ({ k: found.length }),
  check({ values, calls }, reports, expected) {
    const points = asPoints(values);
    eachCall(calls, ([, low, high], call) => checkReport(points, [low, high], reports[call], expected[call]));
  },
  draw({ values, calls }, reports) {
    const ranges = calls.map(([, low, high]) => [low, high]);
    return drawSearches(asPoints(values), ranges, reports);
  },
  samples: [
    sample("9 2 14 5 0 11", "4,11 6,8", "The values 5, 9 and 11 lie in the first range, and none in the second."),
    sample("3 -2 3 7 3", "3,3 -5,-2", "Each copy of 3 is reported. A range includes both of its ends."),
  ],
  small,
  degenerate,
  ladders: {
    narrow,
    cluster: hostile(ladder("narrow ranges between values that repeat many times", crowd), "spread", "degeneracy"),
    sorted: {
      ...reordered(reordered(narrow, "values", "sorted"), "calls", "sorted"),
      description: "narrow ranges, where both the values and the calls come sorted",
      hostile: ["order"],
    },
    "up-and-down": reordered(narrow, "values", "up-and-down"),
    scales: hostile(ladder("narrow ranges in clusters of values at many scales", cubesInClusters), "spread"),
    "mostly-equal": hostile(ladder("ranges that just miss three values with very many copies", copies), "degeneracy"),
  },
});
