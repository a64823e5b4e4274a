import { rectUnion } from "geojudge/checkers/measures/unions.ts";
import { rectTests } from "geojudge/generators/measures/measure-tests.ts";
import { batchProblem } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };
import { sweepFrames } from "./sweep-figure.ts";

const { sample, ...tests } = rectTests(spec.limits);

const samples = [
  sample("0,0,5,3 3,1,8,6 6,4,10,7", "The areas are 15, 25 and 12, and two overlaps of 4 count only once."),
  sample(
    "0,0,6,2 0,4,6,6 0,2,2,4 4,1,6,5 7,2,9,4",
    "The hole in the frame is no part of the union, and the union need not be connected.",
  ),
];

export default batchProblem({
  ...rectUnion("area", spec.limits),
  ...tests,
  samples,
  figures: { sweep: () => sweepFrames(samples[0].input.rects) },
});
