import type { Point, Triangle } from "geojudge";
import { type Triangulation, validateOuterTriangle } from "geojudge/checkers/location/outer-triangle.ts";
import { TIGHT } from "geojudge/generators/location/hostile-segments.ts";
import { listedByHeight } from "geojudge/generators/location/listing.ts";
import { awkwardPoints, besideEdges, callsTo } from "geojudge/generators/location/queries.ts";
import {
  concentricTriangles,
  enclosed,
  HALF_THE_RANGE,
  sidesOfAll,
  withFewerVertices,
  zigzag,
} from "geojudge/generators/location/triangulations.ts";
import { fullGrid, LIMIT } from "geojudge/generators/points.ts";
import { times } from "geojudge/generators/random.ts";
import { type Distortion, flatten, stretch } from "geojudge/generators/sweeps/distortions.ts";
import { pairs } from "geojudge/generators/sweeps/notation.ts";
import {
  distort,
  mesh,
  ring,
  tinyGraph,
  tinyIslands,
  wheel,
  wideMesh,
} from "geojudge/generators/sweeps/plane-graphs.ts";
import {
  doublings,
  draw,
  eachCall,
  type Frame,
  type Mark,
  onlineProblem,
  type Random,
  type Role,
  shape,
  wrong,
} from "geojudge/problem";
import { Hierarchy, holds } from "geojudge/reference/location/kirkpatrick.ts";
import { samePoint } from "geojudge/reference/plane.ts";
import { graphOfSegments, type PlaneGraph } from "geojudge/reference/subdivisions/graph.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const point = shape.point(limits.coordinate);
const vertex = shape.index("points");
const sizes = doublings(2 ** 4, limits.n);

type Input = Triangulation & { calls: ["locate", Point][] };

const asking = (triangulation: Triangulation, queries: Point[]): Input => ({
  ...triangulation,
  calls: callsTo("locate", queries),
});

const awkward = (random: Random, triangulation: Triangulation, size = 100): Input =>
  asking(triangulation, awkwardPoints(random, sidesOfAll(triangulation), 2 * size));

function rung(random: Random, graph: PlaneGraph): Input {
  const triangulation = enclosed(random, graph, HALF_THE_RANGE);
  return asking(triangulation, besideEdges(random, sidesOfAll(triangulation), triangulation.points.length));
}

function rungInOrder(random: Random, graph: PlaneGraph): Input {
  const { points, triangles, calls } = rung(random, graph);
  const listed = listedByHeight("sorted", points, triangles, 3);
  return { points: listed.points, triangles: listed.faces, calls };
}

/** From anywhere in the range into its lower left quarter. Rounding could make edges cross, so only the hub's stay. */
function halvedWheel(random: Random, n: number): PlaneGraph {
  const { points, edges } = wheel(random, n);
  const spokes = edges.filter((ends) => ends.some((end) => samePoint(points[end], [0, 0])));
  return distort({ points, edges: spokes }, ([x, y]) => [
    Math.round(0.49 * x) - LIMIT / 2,
    Math.round(0.49 * y) - LIMIT / 2,
  ]);
}

/** Each triangle of the graph lies inside the next. */
const nestedTriangles = (count: number): PlaneGraph =>
  graphOfSegments(
    times(count, (at) => ring(pairs("-2,-2 4,-2 -2,4").map(([x, y]) => [x * (at + 1), y * (at + 1)]))).flat(),
  );

/** A full grid and its triangle, all within the square from 0 to 15, carried to the edge of the range. */
function distortedGrid(random: Random, move: Distortion): Input {
  const { points, triangles } = enclosed(random, mesh(random, 49, 0.5));
  return awkward(random, { points: points.map(([x, y]) => move([x + 1, y + 1])), triangles });
}

const triples = (text: string): Triangle[] => text.split(" ").map((corners) => [...corners].map(Number) as Triangle);

const example: Triangulation = {
  points: pairs("0,0 24,0 11,18 7,3 16,3 11,12 9,7 14,7"),
  triangles: triples("014 043 036 065 052 125 157 174 347 376 675"),
};

function markOf(points: Point[], corners: Triangle, role: Role, label?: number): Mark {
  return draw.polygon(
    corners.map((corner) => points[corner]),
    role,
    label,
  );
}

/** The reference's levels, each with the triangle that holds q. */
function levelFrames({ points, triangles }: Triangulation, q: Point): Frame[] {
  const hierarchy = new Hierarchy(points, triangles);
  const frames: Frame[] = [];
  for (let isLast = false; !isLast; ) {
    const [cells, inner] = [hierarchy.cells(), hierarchy.inner];
    isLast = inner.length === 0;
    hierarchy.coarsen();
    const leaving = inner.filter((index) => !hierarchy.inner.includes(index));
    const next = isLast ? "A search starts here, and runs through the levels backwards." : "The marked points go next.";
    const marks = [
      ...cells.map(({ corners }) => markOf(points, corners, holds(points, corners, q) ? "answer" : "input")),
      ...leaving.map((index) => draw.point(points[index], "fault")),
      draw.point(q, "query", "q"),
    ];
    frames.push({
      caption: `Level ${frames.length} has ${cells.length} triangle${isLast ? "" : "s"}. ${next}`,
      panels: [marks],
    });
  }
  return frames;
}

export default onlineProblem({
  args: {
    points: shape.list(point, { min: 3, max: limits.n }),
    triangles: shape.list(shape.tuple(vertex, vertex, vertex), { min: 1, max: 2 * limits.n }),
  },
  methods: { locate: { args: [point], result: shape.nullable(shape.index("triangles")) } },
  maxCalls: limits.calls,
  validate: validateOuterTriangle,
  parameters: ({ points }) => ({ n: points.length }),
  check: ({ points, triangles, calls }, found, expected) =>
    eachCall(calls, ([, q], i) => {
      const [own, truth] = [found[i], expected[i]];
      if (own === null ? truth === null : holds(points, triangles[own], q)) return;
      const claim = own === null ? "you say null" : `your triangle ${own} doesn't hold the point`;
      const fact = truth === null ? "it is outside" : `triangle ${truth} holds it`;
      wrong(
        `${claim}: ${fact}`,
        draw.point(q, "fault"),
        ...(own === null ? [] : [markOf(points, triangles[own], "fault")]),
      );
    }),
  draw: ({ points, triangles, calls }, found) => [
    ...triangles.map((corners, index) => markOf(points, corners, "input", index)),
    ...calls.map(([, q], i) => draw.point(q, "query", found && `→ ${found[i] ?? "null"}`)),
  ],
  *shrink(input) {
    for (const triangulation of withFewerVertices(input)) yield { ...triangulation, calls: input.calls };
  },
  samples: [
    { input: asking(example, pairs("14,4 10,14 21,12")), note: "The last point lies outside the outer triangle." },
    {
      input: asking({ points: pairs("0,0 12,0 6,9 6,3"), triangles: triples("013 123 203") }, pairs("6,6 6,3 9,0")),
      note: "The first point lies on an edge, so 1 and 2 are both right. Any triangle is right for the second. The outer triangle's own boundary counts as inside.",
    },
  ],
  small: {
    grid: (random, size) => awkward(random, enclosed(random, tinyGraph(random, size)), size),
    islands: (random, size) => awkward(random, enclosed(random, tinyIslands(random, size)), size),
    mesh: (random, size) => awkward(random, enclosed(random, mesh(random, size, random.real(), 4)), size),
  },
  degenerate: {
    "one-triangle": (random) => awkward(random, { points: pairs("0,0 2,0 0,2"), triangles: triples("120") }, 12),
    "one-inner-point": (random) => awkward(random, enclosed(random, { points: pairs("0,0"), edges: [] }), 12),
    collinear: (random) =>
      awkward(random, enclosed(random, { points: times(40, (at) => [2 * at, 2 * at]), edges: [] })),
    "full-grid": (random) => awkward(random, enclosed(random, { points: fullGrid(random, 12, 2), edges: [] }), 400),
    "high-degree": (random) => awkward(random, enclosed(random, halvedWheel(random, 80), HALF_THE_RANGE)),
    nested: (random) => awkward(random, enclosed(random, nestedTriangles(30))),
    "extreme-coordinates": (random) => distortedGrid(random, stretch(15)),
    slivers: (random) => distortedGrid(random, flatten(15)),
  },
  ladders: {
    zigzag: {
      description: "fans of slivers around a zigzag",
      sizes,
      hostile: ["degeneracy"],
      generate: (random, n) => rung(random, zigzag(random, n - 3)),
    },
    mesh: {
      description: "a mesh of small triangles",
      sizes,
      generate: (random, n) =>
        rung(
          random,
          distort(wideMesh(random, n - 3, 1), ([x, y]) => [x + 1 - LIMIT, y + 1 - LIMIT]),
        ),
    },
    wheel: {
      description: "slivers around one inner point of very high degree",
      sizes,
      hostile: ["degeneracy"],
      generate: (random, n) => rung(random, halvedWheel(random, n - 3)),
    },
    nested: {
      description: "triangles inside one another, listed from the lowest up",
      sizes,
      hostile: ["order", "degeneracy"],
      generate: (random, n) => rungInOrder(random, concentricTriangles(random, n - 3)),
    },
    cluster: {
      description: "a tiny mesh inside a huge triangle",
      sizes,
      hostile: ["spread"],
      generate: (random, n) =>
        rung(
          random,
          distort(mesh(random, n - 3, 1, ...TIGHT), ([x, y]) => [x - 0.3 * LIMIT, y - 0.3 * LIMIT]),
        ),
    },
  },
  figures: { levels: () => levelFrames(example, [14, 4]) },
});
