import type { Segment } from "geojudge";
import { insertionFrames } from "geojudge/checkers/location/insertion-frames.ts";
import { MapView } from "geojudge/checkers/location/map-view.ts";
import { checkMap, trapezoidShape } from "geojudge/checkers/location/trapezoids.ts";
import { validateNonCrossing } from "geojudge/checkers/non-crossing.ts";
import { inOrder } from "geojudge/generators/hostile/orders.ts";
import { edgeTests } from "geojudge/generators/location/edge-tests.ts";
import { pyramid, tightMeshEdges, twoFans, withFarSegments } from "geojudge/generators/location/hostile-segments.ts";
import { meshEdges, stacked } from "geojudge/generators/location/segments.ts";
import { paths } from "geojudge/generators/sweeps/notation.ts";
import { segmentsOf } from "geojudge/generators/sweeps/plane-graphs.ts";
import { batchProblem, doublings, draw, type Figure, shape } from "geojudge/problem";
import type { Sides } from "geojudge/reference/location/trapezoidal-map.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 5, limits.n);

function drawMap(segments: Segment[], trapezoids: Sides[] = []): Figure {
  const view = new MapView(segments);
  const areas = trapezoids.map((trapezoid, tone) => ({ ...view.trapezoid(trapezoid, "guide"), tone }));
  return [...areas, ...draw.segments(segments)];
}

export default batchProblem({
  args: { segments: shape.list(shape.segment(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.list(trapezoidShape),
  validate: ({ segments }) => validateNonCrossing(segments),
  parameters: ({ segments }) => ({ n: segments.length }),
  check: ({ segments }, trapezoids, expected) => checkMap(segments, trapezoids, expected),
  draw: ({ segments }, trapezoids) => drawMap(segments, trapezoids),
  samples: [
    {
      input: { segments: paths("0,3 6,4", "9,2 3,0") },
      note: "Two disjoint segments give 3 · 2 + 1 = 7 trapezoids. The wall of (3, 0) stops at segment 0.",
    },
    {
      input: { segments: paths("0,1 4,5 7,0 0,1") },
      note: "The wall of (4, 5) cuts the inside in two. Each half is a trapezoid with one side of no length.",
    },
    {
      input: { segments: paths("3,0 3,3", "3,5 7,4") },
      note: "Three endpoints have x = 3. The shear puts them in order from the bottom up, with thin trapezoids between their walls. Segment 0 is the top of one of those, and the bottom of another.",
    },
  ],
  ...edgeTests((_, graph) => ({ segments: segmentsOf(graph) })),
  ladders: {
    stacked: {
      description: "long segments, listed from the lowest to the highest",
      sizes,
      hostile: ["order"],
      generate: (random, n) => ({ segments: stacked(random, n) }),
    },
    mesh: {
      description: "the edges of a mesh",
      sizes,
      generate: (random, n) => ({ segments: meshEdges(random, n) }),
    },
    pyramid: {
      description: "long segments that get shorter towards the top, listed upwards and then downwards",
      sizes,
      hostile: ["order"],
      generate: (random, n) => ({ segments: inOrder("up-and-down", pyramid(random, n)) }),
    },
    fans: {
      description: "two fans of segments that end on one vertical line",
      sizes,
      hostile: ["order", "degeneracy"],
      generate: (random, n) => ({ segments: twoFans(random, n) }),
    },
    cluster: {
      description: "a tiny mesh with two far segments, listed from left to right",
      sizes,
      hostile: ["order", "spread"],
      generate: (random, n) => ({ segments: inOrder("sorted", withFarSegments(tightMeshEdges(random, n - 2))) }),
    },
  },
  figures: { insertions: () => insertionFrames(paths("0,3 6,1", "3,7 10,6", "0,3 3,7", "8,9 13,8")) },
});
