// The tests of the problems that take two strictly convex polygons.

import type { Ladder } from "../../checkers/kit/definition.ts";
import type { Point } from "../../reference/library/types.ts";
import { compareXY } from "../../reference/plane.ts";
import { convexPolygon, fromAnyCorner, MOST_CORNERS, tinyConvexPolygon } from "../convex.ts";
import { squeezed } from "../hostile/near-ties.ts";
import { LIMIT } from "../points.ts";
import { doublings, type Random, times } from "../random.ts";
import { crowdedPolygon, MOST_CROWDED } from "./lopsided.ts";
import { pointsOf } from "./written.ts";

export type Pair = { first: Point[]; second: Point[] };

export const writtenPair = (first: string, second: string): Pair => ({
  first: pointsOf(first),
  second: pointsOf(second),
});

/** In either order, and each from any corner. */
function mixed(random: Random, ...polygons: [Point[], Point[]]): Pair {
  const [first, second] = random.shuffle(polygons).map((polygon) => fromAnyCorner(random, polygon));
  return { first, second };
}

const shifted = (polygon: Point[], dx: number, dy: number): Point[] => polygon.map(([x, y]) => [x + dx, y + dy]);

/** The corners of one round polygon, dealt out to two. All are corners of the hull, and the boundaries cross often. */
function interleaved(random: Random, n: number): Pair {
  const corners = convexPolygon(random, n);
  const swaps = times(n / 2, () => random.integer(0, 1));
  const hand = (player: number): Point[] => swaps.map((swap, at) => corners[2 * at + (swap ^ player)]);
  return mixed(random, hand(0), hand(1));
}

/** Two round polygons whose boundaries cross twice. */
function overlapping(random: Random, n: number): Pair {
  const round = (offset: number): Point[] => shifted(convexPolygon(random, n / 2, 0.7 * LIMIT), offset, offset / 2);
  return mixed(random, round(-LIMIT / 4), round(LIMIT / 4));
}

/** From the leftmost corner on. Where a walk may stop early, a random start would make whole rungs lucky. */
function fromLeftmost(polygon: Point[]): Point[] {
  const first = polygon.reduce((best, corner, at) => (compareXY(corner, polygon[best]) < 0 ? at : best), 0);
  return [...polygon.slice(first), ...polygon.slice(0, first)];
}

function nested(random: Random, n: number): Pair {
  const [first, second] = [LIMIT, 0.45 * LIMIT].map((limit) => fromLeftmost(convexPolygon(random, n / 2, limit)));
  return { first, second };
}

/** Two round polygons that miss each other, though their bounding boxes overlap. */
function apart(random: Random, n: number): Pair {
  const round = (offset: number): Point[] =>
    fromLeftmost(shifted(convexPolygon(random, n / 2, 0.45 * LIMIT), offset, offset));
  return { first: round(-3_300_000), second: round(3_300_000) };
}

function equal(random: Random, n: number): Pair {
  const polygon = convexPolygon(random, n / 2);
  return mixed(random, polygon, polygon);
}

/** Two steep arcs, one unit apart, and each with a far corner. */
function crowded(random: Random, n: number): Pair {
  const polygon = crowdedPolygon(random, n / 2);
  return { first: polygon, second: shifted(polygon, 0, 1) };
}

/** Two polygons of a tiny grid, stretched until every turn is as slight as integers allow. */
function nearTies(random: Random, size: number): Pair {
  const [first, second] = times(2, () => tinyConvexPolygon(random, size, 4));
  const corners = squeezed(random, [...first, ...second]);
  return { first: corners.slice(0, first.length), second: corners.slice(first.length) };
}

const SMALL: Record<string, (random: Random, size: number) => Pair> = {
  grid: (random, size) => {
    const side = random.integer(2, 4 + (size >> 1));
    return mixed(random, tinyConvexPolygon(random, size, side), tinyConvexPolygon(random, 1 + (size >> 2), side));
  },
  neighbours: (random, size) => {
    const moved = shifted(tinyConvexPolygon(random, size, 3), random.integer(0, 3), random.integer(-3, 3));
    return mixed(random, tinyConvexPolygon(random, size, 3), moved);
  },
  "near-ties": nearTies,
  "shared-corners": (random, size) => {
    const corners = convexPolygon(random, 4 + (size >> 1), 20);
    const some = (): Point[] => {
      const kept = random.shuffle(corners).slice(0, random.integer(3, corners.length));
      return corners.filter((corner) => kept.includes(corner));
    };
    return mixed(random, some(), some());
  },
};

const WRITTEN: Record<string, [string, string]> = {
  apart: ["0,0 2,0 2,2 0,2", "5,0 7,0 7,2 5,2"],
  "one-above-the-other": ["0,0 2,0 2,2 0,2", "0,5 2,5 2,7 0,7"],
  "corner-to-corner": ["0,0 2,0 2,2 0,2", "2,2 4,2 4,4 2,4"],
  "corner-on-edge": ["0,0 4,0 4,4 0,4", "4,2 7,0 7,4"],
  "edge-to-edge": ["0,0 4,0 0,4", "4,0 4,4 0,4"],
  "part-of-an-edge": ["0,0 4,0 4,4 0,4", "4,2 8,2 8,6 4,6"],
  "edge-within-edge": ["0,0 9,3 0,5", "3,1 5,-3 6,2"],
  inscribed: ["0,0 4,0 4,4 0,4", "2,0 4,2 2,4 0,2"],
  "sliding-along": ["0,0 4,0 4,2 0,2", "2,0 6,0 6,2 2,2"],
  "no-corner-inside": ["0,3 9,3 9,5 0,5", "3,0 5,0 5,9 3,9"],
  "through-the-centre": ["0,0 6,0 0,6", "2,2 -3,-3 7,2"],
  "extreme-coordinates": ["-1e7,-1e7 1e7,-9999999 9999999,1e7 -9999998,1e7", "-9999999,-1e7 1e7,-1e7 1e7,1e7 -1e7,1e7"],
  "crossing-slivers": ["-1e7,-1e7 1e7,9999999 9999999,9999999", "-9999999,-1e7 1e7,1e7 9999998,9999999"],
  "missing-by-a-hair": ["-1e7,-1e7 1e7,9999999 -1e7,1e7", "9999999,9999998 0,-1e7 1e7,0"],
  "prick-of-a-needle": ["-1e7,-1e7 9999999,9999997 -1e7,1e7", "0,-1 9999999,-1e7 1e7,-1e7"],
  "overlapping-by-a-hair": ["-1e7,-1e7 1e7,9999999 -1e7,1e7", "-9999999,-9999999 0,-1e7 1e7,0"],
};

const DEGENERATE: Record<string, (random: Random) => Pair> = {
  identical: (random) => {
    const polygon = convexPolygon(random, 30);
    return mixed(random, polygon, polygon);
  },
  nested: (random) => mixed(random, convexPolygon(random, 20), convexPolygon(random, 31, 1000)),
  "triangle-and-many": (random) => mixed(random, convexPolygon(random, 200), pointsOf("-1e7,-9e6 1e7,-8e6 0,1e7")),
  "moved-by-one": (random) => {
    const polygon = convexPolygon(random, 60, LIMIT - 1);
    return mixed(random, polygon, shifted(polygon, 1, 0));
  },
  ...Object.fromEntries(
    Object.entries(WRITTEN).map(([name, [first, second]]) => [
      name,
      (random: Random) => mixed(random, pointsOf(first), pointsOf(second)),
    ]),
  ),
};

/** `sizes` count the corners of both polygons. */
export function pairTests(sizes: readonly number[]): {
  small: typeof SMALL;
  degenerate: typeof DEGENERATE;
  ladders: Record<string, Ladder<Pair>>;
} {
  const shorter = sizes.slice(0, 9);
  const largest = MOST_CORNERS;
  return {
    small: SMALL,
    degenerate: DEGENERATE,
    ladders: {
      overlapping: { description: "polygons whose boundaries cross twice", sizes, largest, generate: overlapping },
      interleaved: {
        description: "polygons whose boundaries cross all the way round",
        hostile: ["degeneracy"],
        sizes,
        largest,
        generate: interleaved,
      },
      nested: { description: "one polygon inside the other", sizes: shorter, largest, generate: nested },
      apart: { description: "polygons that miss each other", sizes: shorter, largest: largest / 2, generate: apart },
      equal: { description: "two equal polygons", hostile: ["degeneracy"], sizes: shorter, largest, generate: equal },
      crowded: {
        description: "polygons with all corners but one crowded on a steep arc",
        hostile: ["spread", "order"],
        sizes: doublings(2 ** 5, 2 * MOST_CROWDED),
        largest: 2 * MOST_CROWDED,
        generate: crowded,
      },
    },
  };
}
