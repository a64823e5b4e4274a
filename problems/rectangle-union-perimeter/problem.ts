import { rectUnion } from "geojudge/checkers/measures/unions.ts";
import { rectTests } from "geojudge/generators/measures/measure-tests.ts";
import { batchProblem } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { sample, ...tests } = rectTests(spec.limits);

export default batchProblem({
  ...rectUnion("perimeter", spec.limits),
  ...tests,
  samples: [
    sample("0,0,5,3 3,1,8,6", "Only the outline counts, and not the sides that run inside the other rectangle."),
    sample("0,0,7,2 0,4,7,6 0,2,2,4 5,1,7,5", "The frame is 26 around, and its hole adds 10."),
    sample(
      "0,0,3,2 3,0,5,3 5,3,7,5",
      "The 2 units where rectangles 0 and 1 touch are no boundary. Rectangle 2 touches only at a corner, and keeps all of its 8.",
    ),
  ],
});
