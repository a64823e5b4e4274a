import { reporting } from "geojudge/checkers/ranges/task.ts";
import { copies, cubesInClusters, rails, rising } from "geojudge/generators/ranges/hostile-scenes.ts";
import { diagonal, plates, slices } from "geojudge/generators/ranges/scenes.ts";
import { asDearAsBuilding, askedBy, hostile, searchTests } from "geojudge/generators/ranges/search-tests.ts";
import { doublings, eachCall, invalid, onlineProblem, reordered, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const coordinate = shape.coordinate(limits.coordinate);
const point = shape.list(coordinate, { min: 3, max: 5 });
const box = shape.list(coordinate, { min: 6, max: 10 });

const toInput = askedBy<number[], number[], "query">("query");

const { sample, small, degenerate, ladder } = searchTests({
  dimensions: [3, 4, 5],
  toInput,
  sizes: doublings(2 ** 6, limits.n),
  calls: asDearAsBuilding,
});

const risingLine = ladder("thin slices across a rising line of points", rising(slices));

export default onlineProblem({
  args: { points: shape.list(point, { min: 1, max: limits.n }) },
  methods: { query: { args: [box], result: shape.list(shape.index("points")) } },
  maxCalls: limits.calls,
  validate({ points, calls }) {
    const d = points[0].length;
    const odd = points.findIndex(({ length }) => length !== d);
    if (odd >= 0) invalid(`points[${odd}] has ${points[odd].length} coordinates, but points[0] has ${d}.`);
    eachCall(calls, ([, sides]) => {
      if (sides.length !== 2 * d) invalid(`a box in ${d} dimensions needs ${2 * d} numbers, not ${sides.length}.`);
      const axis = points[0].findIndex((_, at) => sides[at] > sides[at + d]);
      if (axis >= 0) invalid(`on axis ${axis} the low end is above the high end.`);
    });
  },
  ...reporting,
  *shrink({ points, calls }) {
    const d = points[0].length;
    for (let axis = 0; axis < d; axis++) {
      const flatten = (values: number[]): number[] => values.filter((_, at) => at % d !== axis);
      yield toInput({ points: points.map(flatten), boxes: calls.map(([, sides]) => flatten(sides)) });
    }
  },
  samples: [
    sample(
      "1,1,1 3,2,6 4,4,3 7,3,2 2,5,4 0,6,0",
      "1,0,1,5,5,4",
      "Points 0, 2 and 4 are in the box, and two of them on its border. Point 1 fits on x and y, but lies too high.",
    ),
    sample(
      "3,4,2,5 1,5,3,6 4,3,8,4 5,6,4,3",
      "2,2,1,3,6,6,5,7",
      "Four dimensions, drawn as four upright axes: a point is a path across them, and the box is a band. Points 0 and 3 stay within the band.",
    ),
  ],
  small,
  degenerate,
  ladders: {
    "plates-3d": hostile(ladder("thin slices inside crowded plates in 3 dimensions", plates, 3), "spread"),
    "diagonal-3d": hostile(
      ladder("large boxes that touch a slanted plane of points in 3 dimensions", diagonal, 3),
      "spread",
    ),
    "slices-4d": ladder("thin slices across evenly spread points in 4 dimensions", slices, 4),
    "slices-5d": ladder("thin slices across evenly spread points in 5 dimensions", slices, 5),
    "up-and-down": reordered(risingLine, "points", "up-and-down"),
    rails: hostile(ladder("flat boxes between close, parallel planes of points", rails), "spread", "degeneracy"),
    scales: hostile(ladder("tiny cubes in clusters of points at many scales", cubesInClusters), "spread"),
    "mostly-equal": hostile(
      ladder("flat boxes that just miss three points with very many copies", copies),
      "degeneracy",
    ),
  },
});
