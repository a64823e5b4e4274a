// Families of distinct sites that are hard for Voronoi diagrams and Delaunay triangulations.
import type { Point } from "../../reference/library/types.ts";
import { cross } from "../../reference/plane.ts";
import { distinct, inSquare, LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";

/** Points written out as "0,0 4,1 2,5". */
export const listed = (text: string): Point[] =>
  text.split(" ").map((pair): Point => {
    const [x, y] = pair.split(",");
    return [Number(x), Number(y)];
  });

/** Exactly n, uniform in a square that has room for them. */
export function scattered(random: Random, n: number, limit = LIMIT): Point[] {
  let sites: Point[] = [];
  while (sites.length < n) sites = distinct([...sites, ...inSquare(random, n - sites.length, limit)]);
  return sites;
}

/** n points of a tilted square lattice that fills the range, shuffled. Each square's corners share a circle. */
export function tiltedGrid(random: Random, n: number): Point[] {
  const side = Math.ceil(Math.sqrt(n));
  const step = Math.floor(LIMIT / side);
  const [u, v] = [random.integer(step >> 1, step), random.integer(step >> 2, step >> 1)];
  const at = (i: number, j: number): Point => [i * u - j * v, i * v + j * u];
  return random.shuffle(times(n, (i) => at((i % side) - (side >> 1), Math.floor(i / side) - (side >> 1))));
}

/** Gaussian primes of the norms 5, 13, 17 and so on. The product of these norms is below 10^14. */
const GAUSSIAN_PRIMES = listed("2,1 3,2 4,1 5,2 6,1 5,4 7,2 6,5 8,3");

/** Up to n of the 4 · 2^primes integer points on one circle round the origin, shuffled. */
export function cocircular(random: Random, n: number, primes = GAUSSIAN_PRIMES.length): Point[] {
  let points = listed("1,0 0,1 -1,0 0,-1");
  for (const [a, b] of GAUSSIAN_PRIMES.slice(0, primes)) {
    points = points.flatMap(([x, y]) => [b, -b].map((c): Point => [x * a - y * c, x * c + y * a]));
  }
  return random.shuffle(points).slice(0, n);
}

/** A hub, which comes first, and n - 1 sites rounded from a circle. While n² <= 7 · radius, all are its neighbours. */
export function wheel(random: Random, n: number, radius = LIMIT, hub: Point = [0, 0]): Point[] {
  const phase = random.real();
  const rim = times(n - 1, (i): Point => {
    const angle = (2 * Math.PI * (i + phase)) / (n - 1);
    return [hub[0] + Math.round(radius * Math.cos(angle)), hub[1] + Math.round(radius * Math.sin(angle))];
  });
  return [hub, ...random.shuffle(rim)];
}

/**
 * A shuffled row of sites on the x axis, one of them the origin, and a column that comes down the y axis. Each site of
 * the column is a neighbour of the whole row until the next one takes that over.
 */
export function rowAndColumn(random: Random, inRow: number, inColumn: number): { row: Point[]; column: Point[] } {
  const step = Math.floor(LIMIT / (inRow + inColumn + 1));
  const place = (i: number): number => (i === 0 ? 0 : i * step + random.integer(0, step >> 1));
  return {
    row: random.shuffle(times(inRow, (i) => [place(i), 0])),
    column: times(inColumn, (i) => [0, place(inRow + inColumn - i)]),
  };
}

/**
 * Two close pairs, far apart, whose in-circle determinant is 0 or 4 while its terms are too long for doubles. This
 * follows from x² - xy - y² = ±1 for consecutive Fibonacci numbers. `symmetry` is one of the square's eight.
 */
function fibonacciPairs(index: number, symmetry: number): Point[] {
  let [x, y] = [1, 1];
  for (let i = 2; i < index; i++) [x, y] = [x + y, x];
  return [...listed("0,0 1,0"), [x, y - 1], [x + 1, y + 1]]
    .map(([u, v]) => [symmetry & 1 ? (x >> 1) - u : u - (x >> 1), symmetry & 2 ? (y >> 1) - v : v - (y >> 1)])
    .map(([u, v]): Point => (symmetry & 4 ? [v, u] : [u, v]));
}

/** Four sites on a circle or a hair off it. An in-circle test in doubles is right only by luck. */
export const barelyCocircular = (random: Random): Point[] =>
  random.shuffle(fibonacciPairs(random.integer(33, 36), random.integer(0, 7)));

/** Such fours in three sizes and every symmetry, each clear of the others' circles, so that luck runs out. */
export function manyBarelyCocircular(random: Random): Point[] {
  const place = (column: number): number => (column - 2) * 4_000_000;
  const fours = times(24, (i) =>
    fibonacciPairs(29 + (i % 3), i % 8).map(([x, y]): Point => [x + place(i % 5), y + place(Math.floor(i / 5))]),
  );
  return random.shuffle(fours.flat());
}

/** The same sites, and if they lie on one line, one or two more beside them. */
export function triangulable(sites: readonly Point[]): Point[] {
  const [x, y] = sites[0];
  const inwards = (value: number): number => (value > 0 ? value - 1 : value + 1);
  if (sites.length === 1) return [sites[0], [inwards(x), y], [x, inwards(y)]];
  if (sites.some((site) => cross(sites[0], sites[1], site) !== 0)) return [...sites];
  return [...sites, sites[1][0] === x ? [inwards(x), y] : [x, inwards(y)]];
}

/** The list without a half, a quarter and so on: for shrinking inputs whose other parts follow from the list. */
export function* thinnings<T>(items: readonly T[]): Generator<T[]> {
  for (let pieces = 2; pieces < 2 * items.length && pieces <= 32; pieces *= 2) {
    const size = Math.ceil(items.length / pieces);
    for (let from = 0; from < items.length; from += size) yield items.toSpliced(from, size);
  }
}
