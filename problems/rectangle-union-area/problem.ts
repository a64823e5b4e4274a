import type { Rect } from "geojudge";
import { checkMeasure, drawRectUnion, validateAreas } from "geojudge/checkers/measures/unions.ts";
import { overlapping, rods } from "geojudge/generators/measures/boxes.ts";
import { measureTests } from "geojudge/generators/measures/measure-tests.ts";
import { batchProblem, doublings, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };
import { sweepFrames } from "./sweep-figure.ts";

const { limits } = spec;

const { sample, small, degenerate, ladder } = measureTests({
  d: 2,
  limit: limits.coordinate,
  flat: false,
  toInput: (boxes) => ({ rects: boxes as Rect[] }),
  sizes: doublings(2 ** 6, limits.n),
});

const samples = [
  sample("0,0,5,3 3,1,8,6 6,4,10,7", "The areas are 15, 25 and 12, and two overlaps of 4 count only once."),
  sample(
    "0,0,6,2 0,4,6,6 0,2,2,4 4,1,6,5 7,2,9,4",
    "The hole in the frame is no part of the union, and the union need not be connected.",
  ),
];

export default batchProblem({
  args: { rects: shape.list(shape.rect(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.real(),
  validate: ({ rects }) => validateAreas(rects),
  parameters: ({ rects }) => ({ n: rects.length }),
  check: (_, area, expected) => checkMeasure("area", area, expected),
  draw: ({ rects }, area) => drawRectUnion(rects, "area", area),
  samples,
  small,
  degenerate,
  ladders: {
    overlapping: ladder("large rectangles that overlap", overlapping),
    lattice: ladder("a lattice of long thin strips", rods),
  },
  figures: { sweep: () => sweepFrames(samples[0].input.rects) },
});
