import type { Point, Segment } from "geojudge";
import { validateNonCrossing } from "geojudge/checkers/non-crossing.ts";
import { edgeTests } from "geojudge/generators/location/edge-tests.ts";
import { pyramid, twoFans, withFarSegments } from "geojudge/generators/location/hostile-segments.ts";
import { awkwardPoints, besideEdges, callsTo } from "geojudge/generators/location/queries.ts";
import { meshEdges, stacked } from "geojudge/generators/location/segments.ts";
import { pairs, paths } from "geojudge/generators/sweeps/notation.ts";
import { segmentsOf } from "geojudge/generators/sweeps/plane-graphs.ts";
import {
  doublings,
  draw,
  eachCall,
  type Figure,
  type Ladder,
  onlineProblem,
  type Random,
  reordered,
  shape,
  wrong,
} from "geojudge/problem";
import { cutIntoSlabs } from "geojudge/reference/location/slabs.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
// Above `largest`, quadratically many entries would not fit in memory.
const rungs = { sizes: doublings(2 ** 2, limits.n), largest: 4 * limits.n };
const example = paths("0,1 5,0 11,2", "2,4 8,3", "4,7 13,6");

interface Input {
  segments: Segment[];
  calls: ["below", Point][];
}

const asking = (segments: Segment[], queries: Point[]): Input => ({ segments, calls: callsTo("below", queries) });

const rung = (random: Random, segments: Segment[]): Input =>
  asking(random.shuffle(segments), besideEdges(random, segments, limits.calls));

const show = (index: number | null): string => (index === null ? "nothing" : `segment ${index}`);

const drawSlabs = (segments: Segment[]): Figure => [
  ...cutIntoSlabs(segments).map(({ x }) => draw.line([x, 0], [x, 1], "guide")),
  ...draw.segments(segments),
];

const pile: Ladder<Input> = {
  description: "long segments that get shorter towards the top",
  ...rungs,
  generate: (random, n) => rung(random, pyramid(random, n)),
};

/** The points all lie in the cluster. */
function inACluster(random: Random, n: number): Input {
  const cluster = pyramid(random, n - 2, 16 * n);
  return asking(random.shuffle(withFarSegments(cluster)), besideEdges(random, cluster, limits.calls));
}

export default onlineProblem({
  args: { segments: shape.list(shape.segment(limits.coordinate), { min: 1, max: limits.n }) },
  methods: { below: { args: [shape.point(limits.coordinate)], result: shape.nullable(shape.index("segments")) } },
  maxCalls: limits.calls,
  validate: ({ segments }) => validateNonCrossing(segments),
  parameters: ({ segments }) => ({ n: segments.length }),
  check: ({ segments, calls }, found, expected) =>
    eachCall(calls, ([, q], i) => {
      const truth = expected[i];
      if (found[i] === truth) return;
      const marks = truth === null ? [] : [draw.segment(...segments[truth], "fault")];
      wrong(`you say ${show(found[i])}, but ${show(truth)} is directly below it`, draw.point(q, "fault"), ...marks);
    }),
  draw: ({ segments, calls }, found) => [
    ...draw.segments(segments),
    ...calls.map(([, q], i) => draw.point(q, "query", found && `↓ ${found[i] ?? "none"}`)),
  ],
  samples: [
    {
      input: asking(example, pairs("6,5 10,4 12,3 7,9")),
      note: "The third point has no segment below it.",
    },
    {
      input: asking(paths("0,0 12,0", "8,4 2,2 8,8", "10,1 10,4"), pairs("2,6 4,4 8,10 10,6")),
      note: "Above (2, 2) the steeper segment comes first. The second point lies on segment 2, so that one doesn't count. The rays from the last two pass just right of the right ends, and of the vertical segment.",
    },
  ],
  ...edgeTests((random, graph, size) => asking(segmentsOf(graph), awkwardPoints(random, segmentsOf(graph), 2 * size))),
  ladders: {
    stacked: {
      description: "long segments, one above the other",
      ...rungs,
      hostile: ["degeneracy"],
      generate: (random, n) => rung(random, stacked(random, n)),
    },
    mesh: {
      description: "the edges of a mesh",
      ...rungs,
      generate: (random, n) => rung(random, meshEdges(random, n)),
    },
    pyramid: reordered(pile, "segments", "up-and-down"),
    fans: {
      description: "two fans of segments that end on one vertical line",
      ...rungs,
      hostile: ["degeneracy"],
      generate: (random, n) => rung(random, twoFans(random, n)),
    },
    cluster: {
      description: "a tight pile of segments with two far ones",
      ...rungs,
      hostile: ["spread"],
      generate: inACluster,
    },
  },
  figures: {
    slabs: () => [{ caption: "Inside a slab the segments neither end nor cross.", panels: [drawSlabs(example)] }],
  },
});
