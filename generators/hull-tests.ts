// The small and degenerate tests of every problem that asks for the hull of a point set.
import type { Point } from "../reference/library/types.ts";
import { convexPolygon } from "./convex.ts";
import { squeezed } from "./hostile/near-ties.ts";
import { fullGrid, inSquare, nearlyCollinear, nearTheLimits, onLine, onTinyGrid, pointInSquare } from "./points.ts";
import { type Random, times } from "./random.ts";

type Small = (random: Random, size: number) => { points: Point[] };
type Degenerate = (random: Random) => { points: Point[] };

function withPointsOnEdges(random: Random): Point[] {
  const corners = convexPolygon(random, 40, 1000);
  const along = (a: Point, b: Point): Point[] =>
    times(4, (t) => [(4 - t) * a[0] + t * b[0], (4 - t) * a[1] + t * b[1]]);
  return random.shuffle(corners.flatMap((corner, i) => along(corner, corners[(i + 1) % corners.length])));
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
