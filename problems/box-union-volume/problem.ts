import { checkMeasure } from "geojudge/checkers/measures/unions.ts";
import { drawBox } from "geojudge/checkers/ranges/pictures.ts";
import { aroundTheCentre, rods } from "geojudge/generators/measures/boxes.ts";
import { slicedCube, sliding } from "geojudge/generators/measures/hostile-boxes.ts";
import { measureTests } from "geojudge/generators/measures/measure-tests.ts";
import { batchProblem, draw, reordered, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;

const { sample, small, degenerate, ladder } = measureTests({
  d: 3,
  limit: limits.coordinate,
  flat: true,
  toInput: (boxes) => ({ boxes }),
  // Multiples of three, so that as many rods run along each axis.
  sizes: [12, 18, 27, 42, 63, 96, 144, limits.n],
  largest: 4 * limits.n,
});

export default batchProblem({
  args: { boxes: shape.list(shape.box(3, limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.real(),
  parameters: ({ boxes }) => ({ n: boxes.length }),
  check: (_, volume, expected) => checkMeasure("volume", volume, expected),
  draw({ boxes }, volume) {
    const frames = boxes.flatMap((box, i) => drawBox(box, "input", i).map((mark) => ({ ...mark, tone: i })));
    if (volume === undefined) return frames;
    const [bottom, top] = [Math.min(...boxes.map((box) => box[2])), Math.max(...boxes.map((box) => box[5]))];
    const [x, y] = boxes[0];
    return [...frames, draw.text([x, y, bottom - Math.max(1, (top - bottom) / 5)], `volume ${volume}`, "answer")];
  },
  samples: [
    sample("0,0,0,4,4,3 2,2,2,7,6,5", "The volumes are 48 and 60, and the boxes share 2 × 2 × 1."),
    sample(
      "0,2,2,6,4,4 2,0,2,4,6,4 2,2,0,4,4,6 5,5,0,7,7,0",
      "Three rods of 24 cross in one cube of 8, which counts once. The flat box adds nothing.",
    ),
  ],
  small,
  degenerate,
  ladders: {
    centre: ladder("large boxes that all share a point", aroundTheCentre),
    rods: ladder("thin rods along all three axes", rods),
    plates: ladder("one large cube and thin plates through it in all three directions", slicedCube, "degeneracy"),
    staircase: ladder("a staircase of large cubes, listed in order", sliding, "order"),
    "up-and-down": reordered(ladder("a staircase of large cubes", sliding), "boxes", "up-and-down"),
  },
});
