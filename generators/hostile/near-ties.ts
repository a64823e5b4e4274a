// Small inputs at the coordinate limit whose answer hangs on a tie, or on a difference in the last digits of a double.
// They defeat `Math.hypot`, `Math.atan2`, division and epsilons.
import type { Point } from "../../reference/library/types.ts";
import { gcd } from "../convex.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";

/** Whole numbers s and t with a·s + b·t = gcd(a, b). */
function bezout(a: number, b: number): [number, number] {
  if (b === 0) return [1, 0];
  const [s, t] = bezout(b, a % b);
  return [t, s - Math.floor(a / b) * t];
}

/** Two vectors with coordinates from 0 to `reach` and a cross product of 1: the least angle that isn't 0. */
export function nearlyParallel(random: Random, reach = LIMIT): [Point, Point] {
  for (;;) {
    const [x, y] = times(2, () => random.integer(Math.ceil(reach / 2), reach));
    if (gcd(x, y) !== 1) continue;
    const [s, t] = bezout(x, y);
    // (-t, s) has a cross product of 1 with (x, y), and so has its sum with (x, y).
    return [[x, y], t > 0 || s < 0 ? [x - t, y + s] : [0 - t, s]];
  }
}

/**
 * Maps points of a small grid by a shear of determinant 1 that stretches them across the whole range. Every orientation
 * test keeps its result, so collinear points stay collinear, but all the others come as close to it as integers can.
 */
export function squeezed(random: Random, points: readonly Point[], limit = LIMIT): Point[] {
  const extent = points.reduce((most, [x, y]) => Math.max(most, Math.abs(x) + Math.abs(y)), 1);
  const [[ax, ay], [bx, by]] = nearlyParallel(random, Math.floor(limit / extent));
  const flip = random.pick([-1, 1]);
  return points.map(([x, y]) => [flip * (x * ax + y * bx) + 0, flip * (x * ay + y * by) + 0]);
}

/** Gaussian primes. The products of a choice of each or its conjugate all have one length. */
const PRIMES: readonly Point[] = [
  [2, 1],
  [3, 2],
  [4, 1],
  [5, 2],
  [6, 1],
  [5, 4],
  [7, 2],
  [6, 5],
];

/** Up to n distinct points exactly on one large circle around the origin. Their computed distances from it differ. */
export function cocircular(random: Random, n: number, limit = LIMIT): Point[] {
  let points: Point[] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  let squaredRadius = 1;
  for (const [a, b] of random.shuffle(PRIMES)) {
    if (squaredRadius * (a * a + b * b) > limit * limit) continue;
    squaredRadius *= a * a + b * b;
    points = points.flatMap(([x, y]) => [b, -b].map((c): Point => [x * a - y * c, x * c + y * a]));
  }
  const scale = Math.floor(limit / Math.sqrt(squaredRadius));
  return random
    .shuffle(points)
    .slice(0, n)
    .map(([x, y]) => [scale * x + 0, scale * y + 0]);
}

/** Like `cocircular`, but some points are moved by one unit along the axis that is nearer to the tangent. */
export function nearlyCocircular(random: Random, n: number, limit = LIMIT): Point[] {
  return cocircular(random, n, limit - 1).map(([x, y]) => {
    const nudge = random.integer(-1, 1);
    return Math.abs(x) < Math.abs(y) ? [x + nudge, y] : [x, y + nudge];
  });
}

/** Two vectors of nearly the length `reach`, whose squared lengths differ by 1. The first is the shorter. */
export function nearlyEqualLengths(random: Random, reach = LIMIT): [Point, Point] {
  // (2t)² + (t − 1)² and (2t − 1)² + (t + 1)² differ by exactly 1.
  const t = random.integer(Math.ceil(reach / 3), Math.floor(reach / 2));
  return [
    [2 * t, t - 1],
    [2 * t - 1, t + 1],
  ];
}
