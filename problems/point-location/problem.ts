import type { Point, Segment } from "geojudge";
import { drawNamedMap, edgesOf, type NamedMap, validateNamedMap } from "geojudge/checkers/location/named-map.ts";
import { inOrder, sortedBy } from "geojudge/generators/hostile/orders.ts";
import { edgeTests } from "geojudge/generators/location/edge-tests.ts";
import { tightMeshEdges, twoFans, withFarSegments } from "geojudge/generators/location/hostile-segments.ts";
import { letteredMap, namedMap, withFewerEdges } from "geojudge/generators/location/named-maps.ts";
import { awkwardPoints, besideEdges, callsTo } from "geojudge/generators/location/queries.ts";
import { meshEdges } from "geojudge/generators/location/segments.ts";
import { times } from "geojudge/generators/random.ts";
import { pairs, paths } from "geojudge/generators/sweeps/notation.ts";
import { lakeWithIslands, nestedDiamonds, segmentsOf } from "geojudge/generators/sweeps/plane-graphs.ts";
import { doublings, draw, eachCall, onlineProblem, preview, type Random, shape, wrong } from "geojudge/problem";
import { graphOfSegments, type PlaneGraph } from "geojudge/reference/subdivisions/graph.ts";
import { CAPITALS, drawEurope, europe, onTheMap } from "./europe.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const point = shape.point(limits.coordinate);
const name = shape.text(limits.name);
// The two tables point into each other, so the validator checks these rows.
const row = shape.integer(0, 2 * limits.n);
const sizes = doublings(2 ** 5, 2 ** 13);

type Input = NamedMap & { calls: ["locate", Point][] };

const asking = (map: NamedMap, queries: Point[]): Input => ({ ...map, calls: callsTo("locate", queries) });

const sample = (segments: Segment[], names: string[], queries: string): Input =>
  asking(
    namedMap(graphOfSegments(segments), (face) => names[face]),
    pairs(queries),
  );

const rung = (random: Random, graph: PlaneGraph): Input =>
  asking(letteredMap(random, graph), besideEdges(random, segmentsOf(graph), graph.edges.length));

/** The points, the edges and the faces are all listed in the order of the segments. */
function rungInOrder(random: Random, segments: Segment[]): Input {
  const map = namedMap(graphOfSegments(segments), (face) => `face ${face}`);
  return asking(map, besideEdges(random, segments, segments.length));
}

const ringsFromTheInside = (random: Random, n: number): Segment[] =>
  sortedBy(segmentsOf(nestedDiamonds(random, n)), ([[x, y]]) => [Math.abs(x) + Math.abs(y)]);

function onTheRealMap(random: Random): Input {
  const map = europe();
  const borders = segmentsOf({ points: map.points, edges: edgesOf(map.halfEdges) });
  const capitals = Object.values(CAPITALS).map((place) => onTheMap(...place));
  const anywhere = times(200, () => onTheMap(75 * random.real() - 28, 42 * random.real() + 32));
  return asking(map, [...capitals, ...anywhere, ...awkwardPoints(random, borders, 300)]);
}

const { small, degenerate } = edgeTests((random, graph, size) =>
  asking(letteredMap(random, graph), awkwardPoints(random, segmentsOf(graph), 2 * size)),
);

export default onlineProblem({
  args: {
    points: shape.list(point, { min: 2, max: 2 * limits.n }),
    halfEdges: shape.list(shape.record({ origin: shape.index("points"), next: row, face: row }), {
      min: 2,
      max: 2 * limits.n,
    }),
    faces: shape.list(shape.record({ name, outer: shape.nullable(row), holes: shape.list(row) }), {
      min: 1,
      max: limits.n,
    }),
  },
  methods: { locate: { args: [point], result: name } },
  maxCalls: limits.calls,
  validate: validateNamedMap,
  parameters: ({ halfEdges }) => ({ n: halfEdges.length / 2 }),
  check: ({ calls }, names, expected) =>
    eachCall(calls, ([, q], i) => {
      if (names[i] === expected[i]) return;
      wrong(`you say ${preview(names[i])}, but the point belongs to ${preview(expected[i])}`, draw.point(q, "fault"));
    }),
  draw: (input, names) => [
    ...drawNamedMap(input),
    ...input.calls.map(([, q], i) => draw.point(q, "query", names?.[i])),
  ],
  *shrink(input) {
    for (const map of withFewerEdges(input)) yield { ...map, calls: input.calls };
  },
  samples: [
    {
      input: sample(
        paths("0,0 24,0 10,16 0,0", "5,2 19,2 10,12 5,2", "9,4 13,4 10,8 9,4"),
        ["sea", "land", "lake", "island"],
        "3,1 15,3 11,5 21,11",
      ),
      note: "The land has a lake, and the lake an island. Each is a face, and a hole of the face around it.",
    },
    {
      input: sample(paths("4,0 0,3 4,6 8,3 4,0 4,6"), ["sea", "west", "east"], "4,3 4,6 4,0 0,3"),
      note: "A point on a vertical edge moves to the right. From a corner it moves almost straight down: into the east from the top, but into the sea from the bottom and from the left corner.",
    },
  ],
  small,
  degenerate: {
    ...degenerate,
    "odd-names": () =>
      sample(
        paths("0,0 4,0 4,4 0,4 0,0 4,4", "6,0 9,0 6,3 6,0"),
        ["__proto__", "", "Åland <b>", ""],
        "3,1 1,3 7,1 5,1",
      ),
    europe: onTheRealMap,
  },
  ladders: {
    lake: {
      description: "a lake with long slanted islands",
      sizes,
      hostile: ["degeneracy"],
      generate: (random, n) => rung(random, lakeWithIslands(random, n)),
    },
    mesh: {
      description: "a mesh of small faces",
      sizes,
      generate: (random, n) => rung(random, graphOfSegments(meshEdges(random, n))),
    },
    nested: {
      description: "rings inside one another, listed from the innermost outwards",
      sizes,
      hostile: ["order", "degeneracy"],
      generate: (random, n) => rungInOrder(random, ringsFromTheInside(random, n)),
    },
    fans: {
      description: "thin faces that all meet in two points, listed upwards and then downwards",
      sizes,
      hostile: ["order", "degeneracy"],
      generate: (random, n) =>
        rungInOrder(
          random,
          inOrder("up-and-down", twoFans(random, n), ([, tip]) => tip),
        ),
    },
    cluster: {
      description: "a tiny mesh with two far edges",
      sizes,
      hostile: ["spread"],
      generate: (random, n) => rung(random, graphOfSegments(withFarSegments(tightMeshEdges(random, n - 2)))),
    },
  },
  figures: {
    europe: () => [
      {
        caption:
          "One of the tests, with the answers for a few capitals. Made with Natural Earth (public domain), through the package world-atlas.",
        panels: [drawEurope(["Prague", "Madrid", "Reykjavik", "Athens", "Oslo", "Moscow", "Dublin", "Ankara"])],
      },
    ],
  },
});
