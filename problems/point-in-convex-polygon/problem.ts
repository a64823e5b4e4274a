import type { Point } from "geojudge";
import { validateStrictlyConvex } from "geojudge/checkers/convex.ts";
import { convexPolygon, MOST_CORNERS, tinyConvexPolygon } from "geojudge/generators/convex.ts";
import { squeezed } from "geojudge/generators/hostile/near-ties.ts";
import { crowdedPolygon, MOST_CROWDED, transposed } from "geojudge/generators/hulls/lopsided.ts";
import { inSquare, nearTheLimits } from "geojudge/generators/points.ts";
import { times } from "geojudge/generators/random.ts";
import { doublings, draw, eachCall, type Ladder, onlineProblem, type Random, shape, wrong } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const point = shape.point(limits.coordinate);
const sizes = doublings(2 ** 6, limits.n);

interface Input {
  polygon: Point[];
  calls: ["locate", Point][];
}

const asking = (polygon: Point[], queries: Point[]): Input => ({ polygon, calls: queries.map((q) => ["locate", q]) });

const clamp = (value: number): number => Math.max(-limits.coordinate, Math.min(limits.coordinate, Math.round(value)));

/** A corner, the middle of an edge, or a point one unit from either. */
function nearTheBoundary(random: Random, polygon: Point[]): Point {
  const i = random.integer(0, polygon.length - 1);
  const [a, b] = [polygon[i], polygon[(i + random.integer(0, 1)) % polygon.length]];
  const coordinate = (axis: number): number => clamp((a[axis] + b[axis]) / 2 + random.pick([-1, 0, 0, 1]));
  return [coordinate(0), coordinate(1)];
}

/** Points on the lines through two corners: on edges and diagonals, and beyond their ends. */
const onLinesThroughCorners = (polygon: Point[]): Point[] =>
  polygon.flatMap((a) =>
    polygon.flatMap((b) => [-1, 0.5, 2].map((t): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])])),
  );

const doubled = (polygon: Point[]): Point[] => polygon.map(([x, y]) => [2 * x, 2 * y]);

const gridAround = (side: number): Point[] =>
  times((side + 3) ** 2, (i) => [(i % (side + 3)) - 1, Math.floor(i / (side + 3)) - 1]);

const crowded = (slope: string, turn: (polygon: Point[]) => Point[]): Ladder<Input> => ({
  description: `points next to a polygon with all corners but one crowded on a ${slope} arc`,
  hostile: ["spread", "order"],
  sizes: doublings(2 ** 4, MOST_CROWDED),
  largest: MOST_CROWDED,
  generate(random, n) {
    const polygon = turn(crowdedPolygon(random, n));
    return asking(
      polygon,
      times(n, () => nearTheBoundary(random, polygon)),
    );
  },
});

export default onlineProblem({
  args: { polygon: shape.list(point, { min: 3, max: limits.n }) },
  methods: { locate: { args: [point], result: shape.oneOf("inside", "boundary", "outside") } },
  maxCalls: limits.calls,
  validate: ({ polygon }) => validateStrictlyConvex(polygon),
  parameters: ({ polygon }) => ({ n: polygon.length }),
  check: ({ calls }, places, expected) =>
    eachCall(calls, ([, q], i) => {
      if (places[i] !== expected[i])
        wrong(`you say "${places[i]}", but it is "${expected[i]}"`, draw.point(q, "fault"));
    }),
  draw: ({ polygon, calls }, places) => [
    draw.polygon(polygon),
    ...draw.points(polygon),
    ...calls.map(([, q], i) => draw.point(q, "query", places?.[i])),
  ],
  samples: [
    {
      input: asking(
        [
          [0, 2],
          [3, 0],
          [9, 2],
          [8, 6],
          [2, 7],
        ],
        [
          [4, 4],
          [6, 1],
          [10, 5],
          [2, 7],
        ],
      ),
      note: "The second point lies on an edge and the last is a corner, so both are on the boundary.",
    },
    {
      input: asking(
        [
          [0, 0],
          [4, 0],
          [4, 4],
          [0, 4],
        ],
        [
          [2, 2],
          [7, 0],
          [0, 2],
        ],
      ),
      note: "A point on a diagonal is inside. A point on an edge's line, beyond its ends, is outside.",
    },
  ],
  small: {
    grid: (random, size) => {
      const side = random.integer(2, 4 + size);
      return asking(
        tinyConvexPolygon(random, size, side),
        times(2 * size, () => [random.integer(-1, side + 1), random.integer(-1, side + 1)]),
      );
    },
    "on-lines": (random, size) => {
      const polygon = doubled(tinyConvexPolygon(random, size));
      return asking(polygon, random.shuffle(onLinesThroughCorners(polygon)).slice(0, 2 * size));
    },
    "near-ties": (random, size) => {
      const polygon = tinyConvexPolygon(random, size, 4);
      const points = squeezed(random, [...polygon, ...random.shuffle(gridAround(4)).slice(0, 2 * size)]);
      return asking(points.slice(0, polygon.length), points.slice(polygon.length));
    },
    round: (random, size) => {
      const polygon = convexPolygon(random, 2 + size, 30);
      return asking(
        polygon,
        times(2 * size, () => nearTheBoundary(random, polygon)),
      );
    },
  },
  degenerate: {
    "no-calls": (random) => asking(convexPolygon(random, 5), []),
    "smallest-triangle": () =>
      asking(
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
        gridAround(1),
      ),
    "vertical-edges": () =>
      asking(
        [
          [4, 1],
          [4, 3],
          [2, 4],
          [0, 3],
          [0, 1],
          [2, 0],
        ],
        gridAround(4),
      ),
    "edges-and-diagonals": (random) => {
      const polygon = doubled(convexPolygon(random, 13, 1000));
      return asking(polygon, onLinesThroughCorners(polygon));
    },
    "extreme-coordinates": (random) =>
      asking(
        [
          [-1e7, -1e7],
          [1e7, -1e7],
          [1e7 - 2, 1e7],
          [-1e7, 1e7 - 1],
        ],
        nearTheLimits(random, 100),
      ),
    sliver: () =>
      asking(
        [
          [-1e7, -1e7],
          [1e7, 1e7 - 1],
          [1e7 - 1, 1e7 - 1],
        ],
        [
          [1e7 - 1, 1e7 - 2],
          [1e7 - 2, 1e7 - 2],
          [0, 0],
          [0, -1],
          [1e7, 1e7],
        ],
      ),
  },
  ladders: {
    anywhere: {
      description: "points anywhere around the polygon",
      largest: MOST_CORNERS,
      sizes,
      generate: (random, n) => asking(convexPolygon(random, n), inSquare(random, n)),
    },
    boundary: {
      description: "points next to the boundary",
      hostile: ["degeneracy"],
      largest: MOST_CORNERS,
      sizes,
      generate: (random, n) => {
        const polygon = convexPolygon(random, n);
        return asking(
          polygon,
          times(n, () => nearTheBoundary(random, polygon)),
        );
      },
    },
    "steep-arc": crowded("steep", (polygon) => polygon),
    "flat-arc": crowded("flat", transposed),
  },
});
