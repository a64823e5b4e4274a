import type { Point, Segment } from "geojudge";
import { MapView } from "geojudge/checkers/location/map-view.ts";
import { clash, validateNewSegments } from "geojudge/checkers/location/new-segments.ts";
import { checkWalk, trapezoidShape } from "geojudge/checkers/location/trapezoids.ts";
import { validateNonCrossing } from "geojudge/checkers/non-crossing.ts";
import { inOrder } from "geojudge/generators/hostile/orders.ts";
import { edgeTests } from "geojudge/generators/location/edge-tests.ts";
import { pyramid, tightMeshEdges, twoFans, withFarSegments } from "geojudge/generators/location/hostile-segments.ts";
import { awkwardPoints, callsTo } from "geojudge/generators/location/queries.ts";
import { corridor, meshEdges, stacked } from "geojudge/generators/location/segments.ts";
import { times } from "geojudge/generators/random.ts";
import { paths } from "geojudge/generators/sweeps/notation.ts";
import { segmentsOf } from "geojudge/generators/sweeps/plane-graphs.ts";
import { doublings, draw, eachCall, onlineProblem, type Random, shape } from "geojudge/problem";
import { buildMap, sidesOf } from "geojudge/reference/location/trapezoidal-map.ts";
import { samePoint } from "geojudge/reference/plane.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const segment = shape.segment(limits.coordinate);
const sizes = doublings(2 ** 4, limits.n);

interface Input {
  segments: Segment[];
  calls: ["follow", Segment][];
}

const asking = (segments: Segment[], queries: Segment[]): Input => ({ segments, calls: callsTo("follow", queries) });

/** A third of the segments, chosen at random, are asked about, and the others make the map. */
function holdingBack(random: Random, segments: Segment[]): Input {
  const [shuffled, count] = [new Set(random.shuffle(segments)), Math.floor(segments.length / 3)];
  const queries = [...shuffled].slice(0, count);
  for (const query of queries) shuffled.delete(query);
  return asking(
    segments.filter((kept) => shuffled.has(kept)),
    queries,
  );
}

/** Segments held back, and others between awkward points. */
function withAnyThatFit(random: Random, all: Segment[], tries: number): Input {
  const { segments, calls } = holdingBack(random, all);
  const candidates = times(tries, () => awkwardPoints(random, all, 2)).map(([a, b]): Segment => [a, b]);
  const fitting = candidates.filter((query) => !samePoint(...query) && !segments.some((other) => clash(query, other)));
  return { segments, calls: [...calls, ...callsTo("follow", fitting)] };
}

/** Along the middle half of the corridor. */
function throughTheCorridor(random: Random): Segment {
  const end = (side: number): Point => [(side * limits.coordinate) / 2, random.integer(-999, 999)];
  return [end(-1), end(1)];
}

function inACluster(random: Random, n: number): Input {
  const { segments, calls } = holdingBack(random, tightMeshEdges(random, 1.5 * n));
  return { segments: withFarSegments(segments.slice(2)), calls };
}

export default onlineProblem({
  args: { segments: shape.list(segment, { min: 1, max: limits.n }) },
  methods: { follow: { args: [segment], result: shape.list(trapezoidShape) } },
  maxCalls: limits.calls,
  validate({ segments, calls }) {
    validateNonCrossing(segments);
    validateNewSegments(
      segments,
      calls.map(([, query]) => query),
    );
  },
  parameters: ({ segments }) => ({ n: segments.length }),
  callParameters: (_, crossed) => ({ k: crossed.length }),
  check: ({ segments, calls }, walks, expected) =>
    eachCall(calls, (_, i) => checkWalk(segments, walks[i], expected[i])),
  draw({ segments, calls }, walks = []) {
    const queries = calls.map(([, query]) => query);
    const view = new MapView(segments, queries.flat());
    const { trapezoids } = buildMap(segments);
    return [
      ...[...trapezoids].map((trapezoid) => view.trapezoid(sidesOf(trapezoid), "guide")),
      ...walks.flat().map((trapezoid) => ({ ...view.trapezoid(trapezoid, "guide"), tone: 0 })),
      ...draw.segments(segments),
      ...queries.map(([a, b], call) => draw.segment(a, b, "query", `call ${call}`)),
    ];
  },
  samples: [
    {
      input: asking(paths("0,5 6,6", "3,0 10,1", "8,5 12,7"), paths("1,2 9,3")),
      note: "The segment passes above (3, 0), and below (6, 6) and (8, 5). It crosses their three walls, and so four trapezoids.",
    },
    {
      input: asking(paths("0,2 8,6", "0,2 5,0"), paths("8,6 0,4", "0,2 8,2")),
      note: "The first segment starts above (0, 2), and so right of its wall. It ends at (8, 6) and enters nothing beyond. The second starts between the two segments that leave (0, 2), and ends just left of the wall of (8, 6).",
    },
  ],
  ...edgeTests((random, graph, size) => withAnyThatFit(random, segmentsOf(graph), 2 * size)),
  ladders: {
    mesh: {
      description: "short segments in a mesh",
      sizes,
      generate: (random, n) => holdingBack(random, meshEdges(random, 1.5 * n)),
    },
    stacked: {
      description: "long segments, listed from the lowest to the highest",
      sizes,
      hostile: ["order"],
      generate: (random, n) => holdingBack(random, stacked(random, 1.5 * n)),
    },
    corridor: {
      description: "segments that cross a third of all trapezoids",
      sizes,
      hostile: ["degeneracy"],
      generate: (random, n) =>
        asking(
          corridor(random, n),
          times(3, () => throughTheCorridor(random)),
        ),
    },
    pyramid: {
      description: "long segments that get shorter towards the top, listed upwards and then downwards",
      sizes,
      hostile: ["order"],
      generate: (random, n) => holdingBack(random, inOrder("up-and-down", pyramid(random, 1.5 * n))),
    },
    fans: {
      description: "two fans of segments that end on one vertical line",
      sizes,
      hostile: ["order", "degeneracy"],
      generate: (random, n) => holdingBack(random, twoFans(random, 1.5 * n)),
    },
    cluster: {
      description: "a tiny mesh with two far segments",
      sizes,
      hostile: ["spread"],
      generate: inACluster,
    },
  },
});
