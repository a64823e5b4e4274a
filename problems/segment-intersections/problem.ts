import { comparePairs } from "geojudge/checkers/sweeps/pairs.ts";
import { nearlyCollinear, nearTheLimits, pointInSquare } from "geojudge/generators/points.ts";
import { flatten, stretch } from "geojudge/generators/sweeps/distortions.ts";
import { spindleSegments } from "geojudge/generators/sweeps/hostile-graphs.ts";
import { barbedWires, nearMiss, overlappingDashes, sunburst } from "geojudge/generators/sweeps/hostile-segments.ts";
import { paths } from "geojudge/generators/sweeps/notation.ts";
import { mesh, segmentsOf, wheel } from "geojudge/generators/sweeps/plane-graphs.ts";
import {
  almostThroughOnePoint,
  alongLines,
  axisParallel,
  between,
  crossedBundle,
  hatching,
  moveSegments,
  needles,
  onGrid,
  throughOnePoint,
} from "geojudge/generators/sweeps/segments.ts";
import { batchProblem, doublings, draw, invalid, type Mark, shape, wrong } from "geojudge/problem";
import { samePoint } from "geojudge/reference/plane.ts";
import type { Edge } from "geojudge/reference/subdivisions/graph.ts";
import { meetingPairs } from "geojudge/reference/sweeps/segment-intersections.ts";
import { drawMeetings, sweepFrames } from "./figures.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 5, limits.n);
const shorterSizes = doublings(2 ** 4, 2 ** 12);

export default batchProblem({
  args: { segments: shape.list(shape.segment(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.list(shape.tuple(shape.index("segments"), shape.index("segments"))),
  validate({ segments }, oversized) {
    const dot = segments.findIndex(([a, b]) => samePoint(a, b));
    if (dot >= 0) invalid(`Segment ${dot} has no length.`);
    if (oversized || segments.length * (segments.length - 1) <= 2 * limits.k) return;
    let k = 0;
    for (const _ of meetingPairs(segments)) {
      if (++k > limits.k) invalid(`At most ${limits.k} pairs of segments may meet.`);
    }
  },
  parameters: ({ segments }, pairs) => ({ n: segments.length, k: pairs.length }),
  check({ segments }, pairs, expected) {
    const marks = (pair: Edge): Mark[] => pair.map((at) => draw.segment(...segments[at], "fault"));
    const name = ([i, j]: Edge): string => `segments ${i} and ${j}`;
    const { repeated, extra, missing } = comparePairs(segments.length, pairs, expected);
    if (extra && extra[0] === extra[1]) wrong(`you pair segment ${extra[0]} with itself`, ...marks(extra));
    if (extra) wrong(`you report ${name(extra)}, but they share no point`, ...marks(extra));
    if (repeated) wrong(`you report ${name(repeated)} more than once`, ...marks(repeated));
    if (missing) wrong(`${name(missing)} share a point, but you don't report them`, ...marks(missing));
  },
  draw: ({ segments }, pairs = []) => [...draw.segments(segments), ...drawMeetings(segments, pairs)],
  samples: [
    {
      input: { segments: paths("0,0 10,5", "1,5 4,0", "7,0 10,3", "0,4 4,8") },
      note: "Segments 0 and 1 cross at a point that has no integer coordinates. Segment 3 passes the end of segment 1, and touches it.",
    },
    {
      input: { segments: paths("0,0 8,8", "2,0 2,8", "0,2 10,2", "10,2 10,7") },
      note: "Segments 0, 1 and 2 go through (2, 2), which makes three pairs. Segments 2 and 3 share only an endpoint.",
    },
    {
      input: { segments: paths("0,0 4,2", "2,1 8,4", "10,5 12,6", "3,0 3,7") },
      note: "Segments 0 and 1 overlap, and count as one pair. Segment 2 lies on their line but meets neither.",
    },
  ],
  small: {
    grid: (random, size) => ({ segments: onGrid(random, size, random.integer(2, 6)) }),
    "axis-parallel": (random, size) => ({ segments: axisParallel(random, size, 5) }),
    "few-lines": (random, size) => {
      const directions = onGrid(random, 3, 2).map(([a, b]) => [b[0] - a[0], b[1] - a[1]] as const);
      return { segments: alongLines(random, size, directions, 4) };
    },
    scattered: (random, size) => ({ segments: onGrid(random, size, 30) }),
  },
  degenerate: {
    "one-segment": (random) => ({ segments: onGrid(random, 1, 9) }),
    "all-same": (random) => ({ segments: Array(30).fill(onGrid(random, 1, 9)[0]) }),
    vertical: (random) => ({ segments: alongLines(random, 30, [[0, 1]], 30) }),
    horizontal: (random) => ({ segments: alongLines(random, 30, [[1, 0]], 30) }),
    diagonal: (random) => ({ segments: alongLines(random, 30, [[3, -2]], 30) }),
    "axis-parallel": (random) => ({ segments: axisParallel(random, 80, 12) }),
    "shared-endpoints": (random) => ({ segments: segmentsOf(mesh(random, 49, 1)) }),
    "one-hub": (random) => ({ segments: segmentsOf(wheel(random, 40)) }),
    "through-one-point": (random) => ({ segments: throughOnePoint(random, 40) }),
    "almost-through-one-point": (random) => ({ segments: almostThroughOnePoint(random, 32) }),
    "stretched-grid": (random) => ({ segments: moveSegments(onGrid(random, 50, 7), stretch(7)) }),
    "flattened-grid": (random) => ({ segments: moveSegments(onGrid(random, 50, 7), flatten(7)) }),
    "nearly-collinear": (random) => ({ segments: between(50, () => nearlyCollinear(random, 1)[0]) }),
    "extreme-coordinates": (random) => ({ segments: between(40, () => nearTheLimits(random, 1)[0]) }),
    "near-miss": (random) => ({ segments: nearMiss(random) }),
    "many-crossings": (random) => ({ segments: between(100, () => pointInSquare(random)) }),
  },
  ladders: {
    hatching: {
      description: "long slanted segments side by side",
      hostile: ["spread"],
      sizes,
      generate: (random, n) => ({ segments: hatching(random, n) }),
    },
    needles: {
      description: "short scattered segments",
      sizes: doublings(2 ** 4, limits.n),
      generate: (random, n) => ({ segments: needles(random, n) }),
    },
    bundle: {
      description: "overlapping segments that many others cross",
      hostile: ["degeneracy"],
      sizes: doublings(2 ** 4, 2 ** 8),
      largest: 2 ** 10,
      generate: (random, n) => ({ segments: crossedBundle(random, n) }),
    },
    spindle: {
      description: "long slanted segments in order, which begin from the middle outwards",
      hostile: ["order", "spread"],
      sizes,
      generate: (random, n) => ({ segments: spindleSegments(random, n) }),
    },
    sunburst: {
      description: "long segments that point away from one centre",
      hostile: ["spread"],
      sizes: shorterSizes,
      generate: (random, n) => ({ segments: sunburst(random, n) }),
    },
    "barbed-wires": {
      description: "long horizontal and vertical segments, each crossed by a short one",
      hostile: ["degeneracy"],
      sizes: shorterSizes,
      generate: (random, n) => ({ segments: barbedWires(random, n) }),
    },
    dashes: {
      description: "two tight, distant rows of overlapping segments, one horizontal and one vertical",
      hostile: ["spread", "degeneracy"],
      sizes: shorterSizes,
      generate: (random, n) => ({ segments: overlappingDashes(random, n) }),
    },
  },
  figures: { sweep: () => sweepFrames(paths("1,0 12,9", "12,1 7,10", "4,1 2,8", "6,6 5,9")) },
});
