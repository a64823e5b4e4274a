import type { Point } from "geojudge";
import { validateDistinct } from "geojudge/checkers/non-crossing.ts";
import { drawEdges, edgeShape, showVertex } from "geojudge/checkers/sweeps/graph.ts";
import { comparePairs } from "geojudge/checkers/sweeps/pairs.ts";
import { cocircular } from "geojudge/generators/hostile/near-ties.ts";
import {
  distinct,
  fullGrid,
  inConvexPosition,
  inSquare,
  LIMIT,
  nearlyCollinear,
  nearTheLimits,
  onLine,
  onTinyGrid,
} from "geojudge/generators/points.ts";
import { times } from "geojudge/generators/random.ts";
import { pairs } from "geojudge/generators/sweeps/notation.ts";
import { batchProblem, draw, type Random, shape, wrong } from "geojudge/problem";
import type { Edge } from "geojudge/reference/subdivisions/graph.ts";
import { compareCandidates, edgesCross, pointOnEdge } from "geojudge/reference/triangulations/greedy.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = [12, 16, 22, 32, 46, 64, 90, 128, limits.n];
const largest = 512;
const input = (points: Point[]): { points: Point[] } => ({ points: distinct(points) });

/** All pairs within a row come before the pairs across, and none of them blocks a pair across. */
function twoRows(random: Random, n: number): Point[] {
  const step = Math.floor(LIMIT / n);
  return random.shuffle(times(n, (at) => [step * at + random.integer(0, step - 1), at % 2 ? LIMIT : -LIMIT]));
}

/** Two such rows, but small, and one far point. Its edges come last, so a scan can't stop when it has enough. */
function rowsAndFarPoint(random: Random, n: number): Point[] {
  const rows = twoRows(random, n - 1).map(([x, y]): Point => [x >> 3, y >> 3]);
  return [...rows, [-LIMIT, 1]];
}

/** 36 rectangles well apart, each tilted at random. Its diagonals tie, but their lengths differ once they are rounded. */
function tiltedRectangles(random: Random, radius: number): Point[] {
  const rectangle = (at: number): Point[] => {
    const [u, v] = [at % 6, Math.floor(at / 6)].map((place) => 5 * radius * (place - 3));
    return cocircular(random, 2, radius).flatMap(([x, y]) => [1, -1].map((way): Point => [u + way * x, v + way * y]));
  };
  return random.shuffle(times(36, rectangle).flat());
}

/** The 36 integer points at distance 65 from the origin. */
function onCircle(): Point[] {
  const quarter = times(65, (y): Point => [Math.sqrt(65 ** 2 - y ** 2), y]).filter(([x]) => Number.isInteger(x));
  return quarter.flatMap(([x, y]) => [x, -y, -x, y].map((u, turn): Point => [u + 0, [y, x, -y, -x][turn] + 0]));
}

function checkGreedy(points: Point[], edges: Edge[], expected: Edge[]): void {
  const { repeated, extra, missing } = comparePairs(points.length, edges, expected);
  const name = (edge: Edge): string => `edge ${edge.join("–")}`;
  const refuse = (reason: string, ...faults: Edge[]): never => wrong(reason, ...drawEdges(points, faults, "fault"));
  if (repeated) refuse(`you list ${name(repeated)} more than once`, repeated);
  if (extra) {
    if (extra[0] === extra[1]) wrong(`your ${name(extra)} has no length`, draw.point(points[extra[0]], "fault"));
    const between = pointOnEdge(points, extra);
    if (between >= 0) refuse(`your ${name(extra)} passes through ${showVertex(points, between)}`, extra);
    const blocker = expected.find(
      (edge) => edgesCross(points, edge, extra) && compareCandidates(points, edge, extra) < 0,
    );
    refuse(`your ${name(extra)} crosses ${name(blocker as Edge)}, which is taken before it`, extra, blocker as Edge);
  }
  if (missing) refuse(`you leave out ${name(missing)}, which crosses no edge that is taken before it`, missing);
}

export default batchProblem({
  args: { points: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.list(edgeShape),
  validate: ({ points }) => validateDistinct(points),
  parameters: ({ points }) => ({ n: points.length }),
  check: ({ points }, edges, expected) => checkGreedy(points, edges, expected),
  draw: ({ points }, edges = []) => [...drawEdges(points, edges, "answer"), ...draw.points(points)],
  samples: [
    {
      input: input(pairs("0,2 4,0 9,1 10,6 5,7 4,4 1,6")),
      note: "Edge 2–5 is shorter than edges 1–3 and 1–4, which cross it, so they are left out.",
    },
    {
      input: input(pairs("4,0 0,0 0,3 4,3")),
      note: "The diagonals are equally long. Pair (0, 2) comes before pair (1, 3), and is taken.",
    },
    { input: input(pairs("0,0 6,3 2,1")), note: "Pair (0, 1) passes through point 2. Collinear points give a path." },
  ],
  small: {
    grid: (random, size) => input(onTinyGrid(random, size)),
    line: (random, size) => input([...onLine(random, size), ...onTinyGrid(random, random.integer(0, 2))]),
    scattered: (random, size) => input(inSquare(random, size, 15)),
  },
  degenerate: {
    "one-point": (random) => input(inSquare(random, 1)),
    "two-points": () => input(pairs("5,-1 -3,2")),
    vertical: (random) => input(onLine(random, 30, [0, 1])),
    horizontal: (random) => input(onLine(random, 30, [1, 0])),
    "full-grid": (random) => input(fullGrid(random, 7)),
    cocircular: (random) => input(random.shuffle(onCircle())),
    "convex-position": (random) => input(inConvexPosition(random, 30)),
    "nearly-equal-diagonals": () => input(pairs("-10000000,0 0,10000000 10000000,1 0,-10000000")),
    "equal-diagonals": () => input(pairs("0,7 9,5 7,12 1,5")),
    "small-rectangles": (random) => input(tiltedRectangles(random, 200)),
    "huge-rectangles": (random) => input(tiltedRectangles(random, LIMIT / 16)),
    "nearly-collinear": (random) => input(nearlyCollinear(random, 40)),
    "extreme-coordinates": (random) => input(nearTheLimits(random, 40)),
  },
  ladders: {
    "two-rows": {
      description: "points in two rows far apart",
      hostile: ["spread", "degeneracy"],
      sizes,
      largest,
      generate: (random, n) => input(twoRows(random, n)),
    },
    square: {
      description: "points spread over a square",
      sizes,
      largest,
      generate: (random, n) => input(inSquare(random, n)),
    },
    "far-point": {
      description: "points in two rows, and last of all a far one",
      hostile: ["order", "spread", "degeneracy"],
      sizes,
      largest,
      generate: (random, n) => input(rowsAndFarPoint(random, n)),
    },
  },
});
