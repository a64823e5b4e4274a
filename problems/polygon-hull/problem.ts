import type { Point } from "geojudge";
import { checkHull, drawHull } from "geojudge/checkers/hull.ts";
import { validateSimplePolygon } from "geojudge/checkers/simple-polygon.ts";
import { convexPolygon, fromAnyCorner, MOST_CORNERS } from "geojudge/generators/convex.ts";
import { squeezed } from "geojudge/generators/hostile/near-ties.ts";
import { spikedPolygon } from "geojudge/generators/hulls/lopsided.ts";
import {
  jaggedCluster,
  pocketedPolygon,
  spiralPolygon,
  tangledPolygon,
} from "geojudge/generators/hulls/winding-polygons.ts";
import { pointsOf } from "geojudge/generators/hulls/written.ts";
import { times } from "geojudge/generators/random.ts";
import { batchProblem, doublings, draw, type Frame, type Random, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 6, limits.n);
const shorter = doublings(2 ** 6, 2 ** 14);

const written = (text: string): { polygon: Point[] } => ({ polygon: pointsOf(text) });

/** The same shape twice as large, with a vertex in the middle of every edge. */
function withMidpoints(random: Random, polygon: Point[]): Point[] {
  const vertices = polygon.flatMap(([x, y], at): Point[] => {
    const [u, v] = polygon[(at + 1) % polygon.length];
    return [
      [2 * x, 2 * y],
      [x + u, y + v],
    ];
  });
  return fromAnyCorner(random, vertices);
}

/** A square with n / 4 vertices along each side. */
function subdividedSquare(random: Random, n: number): Point[] {
  const { coordinate: reach } = limits;
  const side = times(n / 4, (at) => Math.floor((8 * reach * at) / n) - reach);
  return fromAnyCorner(random, [
    ...side.map((t): Point => [t, -reach]),
    ...side.map((t): Point => [reach, t]),
    ...side.map((t): Point => [0 - t, reach]),
    ...side.map((t): Point => [-reach, 0 - t]),
  ]);
}

/** The tips of all the teeth lie on one edge of the hull. */
const comb = (teeth: number): Point[] => [
  ...pointsOf(`${2 * teeth - 1},9 0,9`),
  ...times(4 * teeth - 2, (i): Point => [(i + 1) >> 1, i % 4 < 2 ? 0 : 8]),
];

const curl = pointsOf("0,0 2,5 7,5 9,1 5,2 6,3 3,3 3,0 12,-1 10,8 0,7");

function skipping(): Frame[] {
  const frame = (caption: string, stack: number[], skipped: number[]): Frame => ({
    caption,
    panels: [
      [
        draw.polygon(curl),
        draw.segment(curl[stack[stack.length - 1]], curl[8], "guide"),
        draw.path(
          stack.map((vertex) => curl[vertex]),
          "answer",
        ),
        ...curl.map((point, vertex) => draw.point(point, skipped.includes(vertex) ? "query" : "input", vertex)),
      ],
    ],
  });
  return [
    frame(
      "From vertex 0 to the goal, 8. Vertices 1 to 7 aren't right of the line between them.",
      [0],
      [1, 2, 3, 4, 5, 6, 7],
    ),
    frame("All seven are skipped, curl and all. The edge from 0 to 8 is their lid.", [0, 8], [1, 2, 3, 4, 5, 6, 7]),
  ];
}

export default batchProblem({
  args: { polygon: shape.list(shape.point(limits.coordinate), { min: 3, max: limits.n }) },
  answer: shape.list(shape.index("polygon")),
  validate: ({ polygon }) => validateSimplePolygon(polygon),
  parameters: ({ polygon }) => ({ n: polygon.length }),
  check: ({ polygon }, hull, expected) => checkHull(polygon, hull, expected),
  draw: ({ polygon }, hull) => [draw.polygon(polygon), ...drawHull(polygon, hull)],
  samples: [
    {
      input: written("0,0 3,2 6,0 9,0 8,3 9,6 5,6 2,6 3,4"),
      note: "Vertices 1, 4 and 8 lie in dents. Vertices 2 and 6 lie on edges of the hull, so they are no corners.",
    },
    {
      input: { polygon: curl },
      note: "The boundary runs deep into a pocket and curls up there. Some of its turns are to the left, far from the hull.",
    },
  ],
  small: {
    grid: (random, size) => ({ polygon: tangledPolygon(random, 2 + size, random.integer(2, 6)) }),
    tangled: (random, size) => ({ polygon: tangledPolygon(random, 2 + size, 30) }),
    "near-ties": (random, size) => ({ polygon: squeezed(random, tangledPolygon(random, 2 + size, 5)) }),
    spiral: (random, size) => ({ polygon: spiralPolygon(random, 2 + (size >> 1), random.pick([4, 6])) }),
  },
  degenerate: {
    triangle: () => written("0,0 1,0 0,1"),
    "starts-on-an-edge": () => written("1,0 2,0 3,0 3,1 3,2 3,3 2,3 0,3 0,2 0,1 0,0"),
    "vertices-on-edges": (random) => ({ polygon: withMidpoints(random, convexPolygon(random, 40, 1e6)) }),
    comb: (random) => ({ polygon: fromAnyCorner(random, comb(20)) }),
    "touching-the-lid": () => written("0,0 1,5 7,5 8,0 6,3 5,0 4,3 3,0 4,-2 10,-1 10,7 0,7"),
    "back-under-the-lid": () => written("0,4 6,3 8,5 9,2 4,1 2,2 3,-3 12,0 11,8"),
    "square-spiral": (random) => ({ polygon: withMidpoints(random, spiralPolygon(random, 41, 4)) }),
    maze: (random) => ({ polygon: tangledPolygon(random, 120, 14) }),
    "long-tangle": (random) => ({ polygon: tangledPolygon(random, 120, limits.coordinate) }),
    "flat-corners": () => written("-1e7,-1e7 -9999999,-9999999 9999999,9999998 1e7,9999999 1e7,1e7 0,1 -1e7,1e7"),
  },
  ladders: {
    spiral: {
      description: "spirals",
      hostile: ["order"],
      sizes,
      generate: (random, n) => ({ polygon: spiralPolygon(random, n / 2, 12) }),
    },
    pockets: {
      description: "polygons with a deep pocket behind every edge of the hull",
      sizes,
      generate: (random, n) => ({ polygon: pocketedPolygon(random, n) }),
    },
    convex: {
      description: "convex polygons",
      sizes,
      largest: MOST_CORNERS,
      generate: (random, n) => ({ polygon: convexPolygon(random, n) }),
    },
    "hidden-arcs": {
      description: "round polygons with two spikes that hide long convex arcs",
      hostile: ["order"],
      sizes: shorter,
      largest: MOST_CORNERS / 2,
      generate: (random, n) => ({ polygon: spikedPolygon(random, n) }),
    },
    cluster: {
      description: "a tight cluster of vertices with one far away",
      hostile: ["spread"],
      sizes: shorter,
      generate: (random, n) => ({ polygon: jaggedCluster(random, n) }),
    },
    "on-edges": {
      description: "polygons with most vertices in the middle of the hull's edges",
      hostile: ["degeneracy"],
      sizes: shorter,
      generate: (random, n) => ({ polygon: subdividedSquare(random, n) }),
    },
  },
  figures: { skipping },
});
