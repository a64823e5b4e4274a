import type { Point, Segment } from "geojudge";
import { insertionFrames } from "geojudge/checkers/location/insertion-frames.ts";
import { MapView } from "geojudge/checkers/location/map-view.ts";
import { validateNonCrossing } from "geojudge/checkers/non-crossing.ts";
import { edgeTests } from "geojudge/generators/location/edge-tests.ts";
import { tightMeshEdges, twoFans, withFarSegments } from "geojudge/generators/location/hostile-segments.ts";
import { awkwardPoints, besideEdges, callsTo } from "geojudge/generators/location/queries.ts";
import { meshEdges, stacked } from "geojudge/generators/location/segments.ts";
import { pairs, paths } from "geojudge/generators/sweeps/notation.ts";
import { segmentsOf } from "geojudge/generators/sweeps/plane-graphs.ts";
import { doublings, draw, eachCall, invalid, onlineProblem, type Random, shape, wrong } from "geojudge/problem";
import { buildMap, sidesOf } from "geojudge/reference/location/trapezoidal-map.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 5, limits.n);
const example = paths("0,2 6,1", "3,6 10,5");

type Call = ["insert", Segment] | ["depth", Point];

const inserted = (calls: Call[]): Segment[] => calls.flatMap((call) => (call[0] === "insert" ? [call[1]] : []));

const thenAsking = (segments: Segment[], points: Point[]): Call[] => [
  ...callsTo("insert", segments),
  ...callsTo("depth", points),
];

/** The segments in random order, with a question after each. */
function alternating(random: Random, segments: Segment[]): { calls: Call[] } {
  const points = besideEdges(random, segments, segments.length);
  return { calls: random.shuffle(segments).flatMap((segment, at) => thenAsking([segment], [points[at]])) };
}

export default onlineProblem({
  args: {},
  methods: {
    insert: { args: [shape.segment(limits.coordinate)], result: shape.integer() },
    depth: { args: [shape.point(limits.coordinate)], result: shape.integer() },
  },
  maxCalls: limits.calls,
  validate({ calls }, oversized) {
    const segments = inserted(calls);
    if (!oversized && segments.length > limits.n) {
      invalid(`At most ${limits.n} segments may be inserted, not ${segments.length}.`);
    }
    validateNonCrossing(segments, "inserted segment");
  },
  parameters: ({ calls }) => ({ n: inserted(calls).length }),
  check: ({ calls }, results, expected) =>
    eachCall(calls, (call, i) => {
      if (results[i] === expected[i]) return;
      if (call[0] === "insert") {
        wrong(`you count ${results[i]} trapezoids, but there are ${expected[i]}`, draw.segment(...call[1], "fault"));
      }
      wrong(`you say ${results[i]}, but the search passes ${expected[i]} inner nodes`, draw.point(call[1], "fault"));
    }),
  draw({ calls }, results) {
    const segments = inserted(calls);
    const points = calls.flatMap((call) => (call[0] === "depth" ? [call[1]] : []));
    const view = new MapView(segments, points);
    return [
      ...[...buildMap(segments).trapezoids].map((trapezoid) => view.trapezoid(sidesOf(trapezoid), "guide")),
      ...draw.segments(segments),
      ...calls.flatMap((call, i) =>
        call[0] === "depth" ? [draw.point(call[1], "query", results && `depth ${results[i]}`)] : [],
      ),
    ];
  },
  samples: [
    {
      input: { calls: thenAsking(example, pairs("-1,4 2,0 5,4 8,3 11,7")) },
      note: "These are the two segments of the figure above. The point (5, 4) is asked about p0, q0, s0, p1 and s1.",
    },
    {
      input: { calls: thenAsking(paths("0,0 6,0 6,4 0,0"), pairs("0,0 4,1 6,2 6,6")) },
      note: "The last segment joins two known points, so it adds no x-node. The point (0, 0) counts as right of itself and below segment 0. The point (6, 2) lies on the vertical segment 1, and counts as below it.",
    },
  ],
  ...edgeTests((random, graph, size) => {
    const segments = segmentsOf(graph).slice(0, size);
    const mixed = random.shuffle(thenAsking(segments, awkwardPoints(random, segments, size)));
    return { calls: [...mixed, ...callsTo("depth", awkwardPoints(random, segments, size))] };
  }),
  ladders: {
    mesh: {
      description: "the edges of a mesh",
      sizes,
      generate: (random, n) => alternating(random, meshEdges(random, n)),
    },
    stacked: {
      description: "long segments, one above the other",
      sizes,
      generate: (random, n) => alternating(random, stacked(random, n)),
    },
    fans: {
      description: "two fans of segments that end on one vertical line",
      sizes,
      hostile: ["degeneracy"],
      generate: (random, n) => alternating(random, twoFans(random, n)),
    },
    cluster: {
      description: "a tiny mesh with two far segments",
      sizes,
      hostile: ["spread"],
      generate: (random, n) => alternating(random, withFarSegments(tightMeshEdges(random, n - 2))),
    },
  },
  figures: { "two-segments": () => insertionFrames(example) },
});
