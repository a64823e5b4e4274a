import type { Point } from "geojudge";
import { validatePointInsertions } from "geojudge/checkers/voronoi/calls.ts";
import { drawCircle, trianglesOf } from "geojudge/checkers/voronoi/delaunay.ts";
import { drawPairs, outline } from "geojudge/checkers/voronoi/figures.ts";
import { checkPairs } from "geojudge/checkers/voronoi/sets.ts";
import { insertingRoundHub, splittingGridEdges } from "geojudge/generators/voronoi/hostile-insertions.ts";
import { LARGEST_WHEEL } from "geojudge/generators/voronoi/hostile-sites.ts";
import { insertingPoints, type PointInsertions } from "geojudge/generators/voronoi/insertions.ts";
import { Landmarks } from "geojudge/generators/voronoi/landmarks.ts";
import { siteTests } from "geojudge/generators/voronoi/site-tests.ts";
import {
  cocircular,
  listed,
  rowAndColumn,
  scattered,
  thinnings,
  triangulable,
} from "geojudge/generators/voronoi/sites.ts";
import {
  doublings,
  draw,
  eachCall,
  type Figure,
  type Frame,
  onlineProblem,
  type Random,
  shape,
} from "geojudge/problem";
import { delaunayBySweep } from "geojudge/reference/delaunay/sweep.ts";
import { monotoneChain } from "geojudge/reference/hulls/monotone-chain.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const point = shape.point(limits.coordinate);
const vertex = shape.integer(0, limits.n + limits.calls - 1);
const sizes = doublings(limits.n / 256, limits.n);

const insertedBy = ({ calls }: PointInsertions): Point[] => calls.map(([, inserted]) => inserted);
const allPoints = (input: PointInsertions): Point[] => [...input.points, ...insertedBy(input)];

const shuffled = (random: Random, points: Point[], candidates: Point[], landmarks?: Landmarks): PointInsertions =>
  insertingPoints(points, candidates, (items) => random.shuffle(items), landmarks);

/** Starts from the hull's corners and a few more of the sites. Inserts the others, and then midpoints of pairs. */
function fillingIn(given: Point[], random: Random): PointInsertions {
  const sites = triangulable(given);
  const corners = new Set(monotoneChain(sites));
  const points = sites.filter((_, site) => corners.has(site) || random.chance(0.3));
  const midpoints = sites.slice(0, 12).map(([x, y]): Point => {
    const [u, v] = random.pick(sites);
    return [(x + u) >> 1, (y + v) >> 1];
  });
  return shuffled(random, points, [...sites, ...midpoints]);
}

const drawMesh = (points: Point[], triangles: number[][]): Figure =>
  triangles.map((corners) =>
    outline(
      corners.map((corner) => points[corner]),
      "input",
    ),
  );

function flip(): Frame[] {
  const points = listed("0,3 9,3 4,9 5,0 4,5");
  const dots = points.map((at, index) =>
    draw.point(at, index === 4 ? "query" : "input", index === 4 ? "p" : "abcd"[index]),
  );
  const circle = drawCircle(points[0], points[3], points[1], "guide");
  const split = [
    ...drawMesh(points, [
      [0, 3, 1],
      [0, 4, 2],
      [4, 1, 2],
    ]),
    draw.segment(points[0], points[1], "answer"),
  ];
  return [
    {
      caption: "p has split abc and lies inside the circle of adb, so ab is illegal.",
      panels: [[...circle, ...split, ...dots]],
    },
    {
      caption: "The flip replaces ab by pd. Now ad and db are the suspects.",
      panels: [[...circle, ...drawMesh(points, delaunayBySweep(points)), ...dots]],
    },
  ];
}

const tests = siteTests(fillingIn);

export default onlineProblem({
  args: { points: shape.list(point, { min: 3, max: limits.n }), triangles: trianglesOf("points") },
  methods: {
    insert: { args: [point, shape.list(vertex, { min: 2, max: 3 })], result: shape.list(shape.tuple(vertex, vertex)) },
  },
  maxCalls: limits.calls,
  validate: (input, oversized) => validatePointInsertions(input, oversized ? Infinity : limits.total),
  parameters: ({ points }) => ({ n: points.length }),
  callParameters: (_, edges) => ({ flips: edges.length }),
  check(input, results, expected) {
    const points = allPoints(input);
    eachCall(input.calls, (_, i) =>
      checkPairs(points, results[i], expected[i], {
        extra: (edge) => `you list ${edge}, but this point makes no such edge illegal`,
        missing: (edge) => `you keep the edge ${edge}, but the point lies inside the circles on both its sides`,
      }),
    );
  },
  draw(input, results = []) {
    const points = allPoints(input);
    const edges = results.flat().filter((edge) => Math.max(...edge) < points.length);
    const dots = points.map((at, index) => draw.point(at, index < input.points.length ? "input" : "query", index));
    return [...drawMesh(points, input.triangles), ...drawPairs(points, edges, "answer"), ...dots];
  },
  samples: [
    {
      input: insertingPoints(listed("0,3 5,0 11,2 10,8 3,9"), listed("6,5")),
      note: "The new point gets the number 5. The figure shows the given triangles, and marks the edges flipped away.",
    },
    {
      input: insertingPoints(listed("0,0 8,0 8,4 0,4"), listed("4,2 4,0")),
      note: "Point 4 splits an inner edge, and point 5 a hull edge. A split is not a flip, so both lists are empty.",
    },
  ],
  small: tests.small,
  degenerate: {
    ...tests.degenerate,
    "centre-of-a-circle": (random) => shuffled(random, cocircular(random, 32, 3), listed("0,0 1,0 0,1 1,1")),
  },
  ladders: {
    scattered: {
      description: "points spread over a square",
      sizes,
      generate(random, n) {
        const corners = listed("-1,-1 1,-1 1,1 -1,1").map(
          ([x, y]): Point => [x * limits.coordinate, y * limits.coordinate],
        );
        const inner = scattered(random, 2 * n - 4, limits.coordinate - 1);
        const points = [...corners, ...inner.slice(n)];
        return shuffled(
          random,
          points,
          inner.slice(0, n),
          new Landmarks(points, (8 * limits.coordinate) / Math.sqrt(n)),
        );
      },
    },
    "many-flips": {
      description: "points that each flip a whole fan",
      hostile: ["degeneracy"],
      sizes,
      generate(random, n) {
        const { row, column } = rowAndColumn(random, n - 1, 7);
        return shuffled(random, [...row, column[0]], column.slice(1));
      },
    },
    "round-a-hub": {
      description: "points in triangles that all share one corner",
      hostile: ["order", "degeneracy"],
      sizes,
      largest: LARGEST_WHEEL / 2,
      generate: insertingRoundHub,
    },
    "on-edges": {
      description: "points on the edges of a grid",
      hostile: ["order", "degeneracy"],
      sizes,
      generate: splittingGridEdges,
    },
  },
  *shrink(input) {
    const inserted = insertedBy(input);
    for (const fewer of thinnings(inserted)) yield insertingPoints(input.points, fewer);
    for (const fewer of thinnings(input.points)) yield insertingPoints(triangulable(fewer), inserted);
    if (inserted.length > 1) yield insertingPoints([...input.points, inserted[0]], inserted.slice(1));
  },
  figures: { flip },
});
