// The tests of every problem whose input is, or follows from, a set of distinct sites.
import type { Ladder } from "../../checkers/kit/definition.ts";
import type { Point } from "../../reference/library/types.ts";
import { halfParabola } from "../hostile/degeneracies.ts";
import { inOrder } from "../hostile/orders.ts";
import { distinct, fullGrid, LIMIT, nearlyCollinear, nearTheLimits, onLine, onTinyGrid } from "../points.ts";
import { doublings, type Random, times } from "../random.ts";
import { cluster, LARGEST_PARABOLA, LARGEST_WHEEL, plusSign } from "./hostile-sites.ts";
import { barelyCocircular, cocircular, listed, manyBarelyCocircular, scattered, tiltedGrid, wheel } from "./sites.ts";

type Family = (random: Random, size: number) => Point[];

/** Makes a problem's input from the sites. */
type Wrap<Input> = (sites: Point[], random: Random) => Input;

const SMALL: Record<string, Family> = {
  grid: onTinyGrid,
  circle: (random, size) => [...cocircular(random, size, 2), ...scattered(random, random.integer(0, 2), 4)],
  line: (random, size) => [...onLine(random, size), ...onTinyGrid(random, random.integer(0, 1))],
  scattered: (random, size) => scattered(random, size, 20),
  "barely-cocircular": barelyCocircular,
};

const DEGENERATE: Record<string, (random: Random) => Point[]> = {
  "one-site": (random) => scattered(random, 1),
  "two-sites": (random) => scattered(random, 2),
  vertical: (random) => onLine(random, 40, [0, 1]),
  horizontal: (random) => onLine(random, 40, [1, 0]),
  diagonal: (random) => onLine(random, 40, [3, -2]),
  "full-grid": (random) => fullGrid(random, 9, 2),
  "grid-in-a-corner": (random) => fullGrid(random, 6).map(([x, y]) => [LIMIT - x, y - LIMIT]),
  "huge-tilted-grid": (random) => tiltedGrid(random, 64),
  "site-under-a-breakpoint": (random) =>
    random.shuffle(times(45, (i) => [2 * (i % 9) + (Math.floor(i / 9) % 2), Math.floor(i / 9)])),
  "huge-circle": (random) => cocircular(random, 48),
  "circle-and-centre": (random) => random.shuffle([[0, 0], ...cocircular(random, 32, 3)]),
  "many-barely-cocircular": manyBarelyCocircular,
  "extreme-coordinates": (random) => nearTheLimits(random, 40),
  "nearly-collinear": (random) => nearlyCollinear(random, 60),
  "flat-hull": () => listed("-10000000,-10000000 10000000,9999999 9999999,9999998 -10000000,10000000"),
  "flat-dent": () => listed("-10000000,-10000000 10000000,9999999 -9999999,-9999999 -10000000,10000000"),
};

const mapValues = <A, B>(record: Record<string, A>, change: (value: A) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));

export function siteTests<Input>(wrap: Wrap<Input>): {
  small: Record<string, (random: Random, size: number) => Input>;
  degenerate: Record<string, (random: Random) => Input>;
} {
  return {
    small: mapValues(SMALL, (family) => (random, size) => wrap(distinct(family(random, size)), random)),
    degenerate: mapValues(DEGENERATE, (family) => (random) => wrap(distinct(family(random)), random)),
  };
}

/** Ladders from `top` / 256 to `top` sites, for a problem to choose from. */
export function siteLadders<Input>(
  top: number,
  wrap: Wrap<Input>,
): Record<"scattered" | "grid" | "wheel", Ladder<Input>> {
  const ladder = (description: string, family: Family): Ladder<Input> => ({
    description,
    sizes: doublings(top / 256, top),
    generate: (random, n) => wrap(family(random, n), random),
  });
  return {
    scattered: ladder("points spread over a square", scattered),
    grid: { ...ladder("the points of a tilted grid", tiltedGrid), hostile: ["degeneracy"] },
    wheel: {
      ...ladder("a ring of points round a hub", (random, n) => random.shuffle(wheel(random, n))),
      hostile: ["degeneracy"],
      largest: Math.max(top, LARGEST_WHEEL),
    },
  };
}

/** Ladders of up to `top` sites that are the worst cases of sweeps with flips, walks, buckets and fixed pivots. */
export function hostileSiteLadders<Input>(
  top: number,
  wrap: Wrap<Input>,
): Record<"plus-sign" | "cluster" | "parabola", Ladder<Input>> {
  const upTo = (most: number): number[] => doublings(Math.max(16, most / 256), most);
  return {
    "plus-sign": {
      description: "points on a plus sign, sorted by x",
      hostile: ["order", "spread", "degeneracy"],
      // Higher up, a quadratic method that keeps its dead edges would run out of memory before its growth is judged.
      sizes: upTo(Math.min(top, 2 ** 12)),
      generate: (random, n) => wrap(inOrder("sorted", plusSign(random, n)), random),
    },
    cluster: {
      description: "a tight cluster of points and four far ones, whose x rises and then falls",
      hostile: ["order", "spread"],
      sizes: upTo(top),
      generate: (random, n) => wrap(inOrder("up-and-down", cluster(random, n)), random),
    },
    parabola: {
      description: "points that come down one half of a parabola",
      hostile: ["order", "spread", "degeneracy"],
      sizes: upTo(Math.min(top, LARGEST_PARABOLA)),
      largest: LARGEST_PARABOLA,
      generate: (random, n) => wrap(halfParabola(n).reverse(), random),
    },
  };
}
