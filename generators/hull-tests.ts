// The small and degenerate tests of every problem that asks for the hull of a point set.
import type { Point } from "../reference/library/types.ts";
import { convexPolygon } from "./convex.ts";
import { nearlyParallel, squeezed } from "./hostile/near-ties.ts";
import {
  fullGrid,
  inSquare,
  LIMIT,
  nearlyCollinear,
  nearTheLimits,
  onLine,
  onTinyGrid,
  pointInSquare,
} from "./points.ts";
import { type Random, times } from "./random.ts";

type Small = (random: Random, size: number) => { points: Point[] };
type Degenerate = (random: Random) => { points: Point[] };

function withPointsOnEdges(random: Random): Point[] {
  const corners = convexPolygon(random, 40, 1000);
  const along = (a: Point, b: Point): Point[] =>
    times(4, (t) => [(4 - t) * a[0] + t * b[0], (4 - t) * a[1] + t * b[1]]);
  return random.shuffle(corners.flatMap((corner, i) => along(corner, corners[(i + 1) % corners.length])));
}

/** Offsets from one of the two lower corners of the range, as shuffled points. */
function fromLowCorner(random: Random, offsets: Point[]): Point[] {
  const side = random.pick([-1, 1]);
  return random.shuffle(offsets.map(([x, y]): Point => [side * (x - LIMIT) + 0, y - LIMIT]));
}

/** Seen from the lowest point, three others lie at angles as close as integers allow. */
function closestAngles(random: Random): Point[] {
  const [u, v] = nearlyParallel(random, 2 * LIMIT);
  return fromLowCorner(random, [[0, 0], u, v, [u[0] - v[0], u[1] - v[1]], [0, 2 * LIMIT]]);
}

/** Long rays from the lowest point. The angles on each tie exactly, but not once a length is divided out. */
function onRays(random: Random): Point[] {
  const rays = times(4, (): Point => [random.integer(1, 50), random.integer(1, 50)]);
  const along = ([dx, dy]: Point): Point[] =>
    times(15, () => random.integer(1, (2 * LIMIT) / 50)).map((t) => [t * dx, t * dy]);
  return fromLowCorner(random, [[0, 0], ...rays.flatMap(along)]);
}

/** `arrange` puts each point set into the order that the problem promises. */
export function hullTests(arrange = (points: Point[]): Point[] => points): {
  small: Record<string, Small>;
  degenerate: Record<string, Degenerate>;
} {
  const input = (points: Point[]): { points: Point[] } => ({ points: arrange(points) });
  return {
    small: {
      grid: (random, size) => input(onTinyGrid(random, size)),
      line: (random, size) => input([...onLine(random, size), ...onTinyGrid(random, random.integer(0, 1))]),
      scattered: (random, size) => input(inSquare(random, size, 20)),
      "near-ties": (random, size) => input(squeezed(random, onTinyGrid(random, size))),
    },
    degenerate: {
      "one-point": (random) => input([pointInSquare(random)]),
      "all-same": (random) => input(Array(50).fill(pointInSquare(random))),
      "two-repeated": (random) => input(inSquare(random, 2).flatMap((point) => [point, point, point])),
      vertical: (random) => input(onLine(random, 60, [0, 1])),
      horizontal: (random) => input(onLine(random, 60, [1, 0])),
      diagonal: (random) => input(onLine(random, 60, [3, -2])),
      "full-grid": (random) => input(fullGrid(random, 15)),
      "points-on-edges": (random) => input(withPointsOnEdges(random)),
      "repeated-corners": (random) => input(random.shuffle(convexPolygon(random, 30).flatMap((p) => [p, p, p]))),
      "extreme-coordinates": (random) => input(nearTheLimits(random, 40)),
      "nearly-collinear": (random) => input(nearlyCollinear(random, 200)),
      "closest-angles": (random) => input(closestAngles(random)),
      "long-rays": (random) => input(onRays(random)),
      "flat-corner": () =>
        input([
          [-1e7, -1e7],
          [1e7, 1e7 - 1],
          [1e7 - 1, 1e7 - 2],
          [-1e7, 1e7],
        ]),
    },
  };
}
