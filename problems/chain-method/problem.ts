import type { Point } from "geojudge";
import { type Subdivision, validateMonotoneSubdivision } from "geojudge/checkers/location/monotone-subdivision.ts";
import type { OrderName } from "geojudge/generators/hostile/orders.ts";
import { edgeTests } from "geojudge/generators/location/edge-tests.ts";
import { listedByHeight } from "geojudge/generators/location/listing.ts";
import {
  arrowheads,
  bordersAsSegments,
  bottleneck,
  regularized,
  simplerSubdivisions,
  speck,
  strips,
  tinyChains,
} from "geojudge/generators/location/monotone.ts";
import { awkwardPoints, besideEdges, callsTo } from "geojudge/generators/location/queries.ts";
import { withArea } from "geojudge/generators/sweeps/graph-tests.ts";
import { pairs } from "geojudge/generators/sweeps/notation.ts";
import { wideMesh } from "geojudge/generators/sweeps/plane-graphs.ts";
import {
  doublings,
  draw,
  eachCall,
  type Figure,
  type Frame,
  onlineProblem,
  type Random,
  shape,
  wrong,
} from "geojudge/problem";
import { buildChainTree } from "geojudge/reference/location/chain-method.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const point = shape.point(limits.coordinate);
const sizes = doublings(2 ** 5, limits.n);

type Input = Subdivision & { calls: ["locate", Point][] };

const asking = (subdivision: Subdivision, queries: Point[]): Input => ({
  ...subdivision,
  calls: callsTo("locate", queries),
});

const awkward = (random: Random, subdivision: Subdivision, size: number): Input =>
  asking(subdivision, awkwardPoints(random, bordersAsSegments(subdivision), 2 * size));

const rung = (random: Random, subdivision: Subdivision): Input =>
  asking(subdivision, besideEdges(random, bordersAsSegments(subdivision), subdivision.points.length));

const rungInOrder = (random: Random, order: OrderName, { points, faces }: Subdivision): Input =>
  rung(random, listedByHeight(order, points, faces));

const show = (face: number | null): string => (face === null ? "outside" : `face ${face}`);

const example: Subdivision = {
  points: pairs("6,0 1,3 6,4 12,3 3,7 8,7 11,9 5,11"),
  faces: [
    [0, 2, 4, 1],
    [0, 3, 5, 2],
    [2, 5, 7, 4],
    [3, 6, 7, 5],
  ],
};

function drawFaces({ points, faces }: Subdivision): Figure {
  const polygons = faces.map((corners) => corners.map((vertex) => points[vertex]));
  return polygons.map((polygon, tone) => ({ ...draw.polygon(polygon, "input", `face ${tone}`), tone }));
}

/** One frame for each chain of the reference's tree. */
function chainFrames({ points, faces }: Subdivision): Frame[] {
  const tree = buildChainTree(points, faces);
  return [...tree.keys()].slice(1).map((chain) => {
    const marks = tree.flatMap((links, node) =>
      links.map(({ ends: [a, b], first, last }) => {
        const role = node === chain ? "answer" : first <= chain && chain <= last ? "query" : "guide";
        return draw.segment(points[a], points[b], role, first === last ? first : `${first}–${last}`);
      }),
    );
    const length = marks.filter(({ role }) => role !== "guide").length;
    const caption = `Chain ${chain} stores ${tree[chain].length} of its ${length} edges, in blue. Each edge shows its range of chains.`;
    return { caption, panels: [[...marks, ...points.map((at) => draw.point(at))]] };
  });
}

const { small, degenerate } = edgeTests((random, graph, size) =>
  awkward(random, regularized(random, withArea(graph)), size),
);

export default onlineProblem({
  args: {
    points: shape.list(point, { min: 3, max: limits.n }),
    faces: shape.list(shape.list(shape.index("points"), { min: 3, max: limits.n }), { min: 1, max: 2 * limits.n }),
  },
  methods: { locate: { args: [point], result: shape.nullable(shape.index("faces")) } },
  maxCalls: limits.calls,
  validate: validateMonotoneSubdivision,
  parameters: ({ points }) => ({ n: points.length }),
  check: ({ calls }, found, expected) =>
    eachCall(calls, ([, q], i) => {
      if (found[i] === expected[i]) return;
      wrong(`you say ${show(found[i])}, but the answer is ${show(expected[i])}`, draw.point(q, "fault"));
    }),
  draw: (input, found) => [
    ...drawFaces(input),
    ...input.calls.map(([, q], i) => draw.point(q, "query", found && `→ ${found[i] ?? "null"}`)),
  ],
  *shrink(input) {
    for (const subdivision of simplerSubdivisions(input)) yield { ...subdivision, calls: input.calls };
  },
  samples: [
    { input: asking(example, pairs("4,2 5,9 10,8 1,8")), note: "The last point lies outside all faces." },
    {
      input: asking(
        {
          points: pairs("0,0 6,0 12,0 12,6 6,6 0,6"),
          faces: [
            [0, 1, 4, 5],
            [1, 2, 3, 4],
          ],
        },
        pairs("6,2 3,0 3,6 12,2 0,0"),
      ),
      note: "A point on a horizontal edge moves up, and a point on any other edge moves to the right. So the top and the right side of the rectangle are outside.",
    },
  ],
  small: { ...small, chains: (random, size) => awkward(random, tinyChains(random, size), size) },
  degenerate: {
    ...degenerate,
    "dents-and-pinches": (random) => awkward(random, tinyChains(random, 120), 200),
    "many-chains-on-one-edge": (random) => awkward(random, bottleneck(random, 64), 100),
  },
  ladders: {
    strips: {
      description: "tall narrow faces side by side",
      sizes,
      hostile: ["degeneracy"],
      generate: (random, n) => rung(random, strips(random, n)),
    },
    bottleneck: {
      description: "many chains that share a long path",
      sizes,
      hostile: ["degeneracy"],
      generate: (random, n) => rung(random, bottleneck(random, n)),
    },
    mesh: {
      description: "a mesh of small faces",
      sizes,
      generate: (random, n) => rung(random, regularized(random, wideMesh(random, n, 0.5))),
    },
    nested: {
      description: "arrowheads inside one another, listed from the lowest up",
      sizes,
      hostile: ["order", "degeneracy"],
      generate: (random, n) => rungInOrder(random, "sorted", arrowheads(random, n)),
    },
    "up-and-down": {
      description: "arrowheads inside one another, listed upwards and then downwards",
      sizes,
      hostile: ["order", "degeneracy"],
      generate: (random, n) => rungInOrder(random, "up-and-down", arrowheads(random, n)),
    },
    cluster: {
      description: "a tiny mesh inside a huge triangle",
      sizes,
      hostile: ["spread"],
      generate: (random, n) => rung(random, speck(random, n)),
    },
  },
  figures: { chains: () => chainFrames(example) },
});
