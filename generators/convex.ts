// Strictly convex polygons with integer corners.
import { monotoneChain } from "../reference/hulls/monotone-chain.ts";
import type { Point } from "../reference/library/types.ts";
import { compareAngles } from "../reference/plane.ts";
import { type Random, times } from "./random.ts";

export const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** The greatest power of two for which `convexPolygon` fits within 10^7. Half as many corners fit within 4 · 10^6. */
export const MOST_CORNERS = 2 ** 17;

/** `count` short vectors of different directions in the upper half-plane. */
function shortDirections(random: Random, count: number): Point[] {
  // A half-disc of radius r holds about 3r²/π primitive vectors; this leaves a fifth of them to chance.
  const radius = Math.ceil(Math.sqrt(1.3 * count)) + 2;
  const vectors: Point[] = [[1, 0]];
  for (let y = 1; y <= radius; y++) {
    for (let x = -radius; x <= radius; x++) {
      if (x * x + y * y <= radius * radius && gcd(x, y) === 1) vectors.push([x, y]);
    }
  }
  return random.shuffle(vectors).slice(0, count);
}

/** The same polygon from a random corner on. */
export function fromAnyCorner<T>(random: Random, corners: readonly T[]): T[] {
  const first = random.integer(0, corners.length - 1);
  return [...corners.slice(first), ...corners.slice(0, first)];
}

/**
 * A nearly round polygon of n >= 3 strict corners, counter-clockwise, centred on the origin and scaled up to fill the
 * range. Rounding points of a circle would lose corners, so its edges are short primitive vectors in order of angle.
 * 2^17 corners fit within 10^7.
 */
export function convexPolygon(random: Random, n: number, limit = 10_000_000): Point[] {
  const half = shortDirections(random, Math.ceil(n / 2)).sort(compareAngles);
  const corners: Point[] = [];
  let [x, y] = [0, 0];
  for (const [dx, dy] of [...half, ...half.map(([u, v]): Point => [-u, -v])].slice(0, n)) {
    corners.push([x, y]);
    [x, y] = [x + dx, y + dy];
  }
  // Corner 0, at the origin, and the corner opposite it lie either side of the centre.
  const [cx, cy] = corners[half.length].map((value) => Math.round(value / 2));
  const reach = corners.reduce((most, [u, v]) => Math.max(most, Math.abs(u - cx), Math.abs(v - cy)), 1);
  if (reach > limit) throw new Error(`A convex polygon of ${n} corners doesn't fit within ${limit}.`);
  const scale = Math.floor(limit / reach);
  return fromAnyCorner(
    random,
    corners.map(([u, v]): Point => [scale * (u - cx), scale * (v - cy)]),
  );
}

/** A polygon of 3 to about `size` strict corners with coordinates from 0 to `side`. */
export function tinyConvexPolygon(random: Random, size: number, side = 4 + size): Point[] {
  for (;;) {
    const points = times(Math.max(3, 2 + size), (): Point => [random.integer(0, side), random.integer(0, side)]);
    const hull = monotoneChain(points);
    if (hull.length >= 3)
      return fromAnyCorner(
        random,
        hull.map((index) => points[index]),
      );
  }
}
