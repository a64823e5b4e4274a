// Predicates for n points and three symbolic ones, numbered n, n + 1 and n + 2, whose triangle holds the whole plane.
// Outer point i lies at R · DIRECTIONS[i], turned left by ε. Each answer is the limit for ε → 0 after R → ∞.
import { inCircle } from "../library/predicates.ts";
import type { Point, Triangle } from "../library/types.ts";
import { cross, dot } from "../plane.ts";

/** Counter-clockwise, and equally long. */
const DIRECTIONS: readonly Point[] = [
  [5, 0],
  [-3, 4],
  [-3, -4],
];

/** Positive when the direction (dx, dy), turned by ε, points left of the line from a to b. Never zero. */
function turnTowards(a: Point, b: Point, dx: number, dy: number): number {
  const [x, y] = [b[0] - a[0], b[1] - a[1]];
  return x * dy - y * dx || x * dx + y * dy;
}

/** Positive when p is left of the edge from a to b, zero on its line. p is no end of the edge. */
export function sideOf(points: readonly Point[], a: number, b: number, p: Point): number {
  const n = points.length;
  if (a < n && b < n) return cross(points[a], points[b], p);
  if (a >= n && b >= n) return (a - n + 1) % 3 === b - n ? 1 : -1;
  if (a >= n) return -sideOf(points, b, a, p);
  return turnTowards(p, points[a], DIRECTIONS[b - n][0], DIRECTIONS[b - n][1]);
}

/** Whether p is strictly inside the circle of a counter-clockwise triangle that has a real corner. */
export function encircles(points: readonly Point[], [a, b, c]: Triangle, p: Point): boolean {
  const n = points.length;
  if (a < n && b < n && c < n) return inCircle(points[a], points[b], points[c], p) > 0;
  if (a >= n || c < n) return encircles(points, [b, c, a], p);
  // Now a is real and c is outer. With one outer corner, the circle opens into the half-plane left of ab.
  if (b < n) return (cross(points[a], points[b], p) || -dot(p, points[a], points[b])) > 0;
  // With two, it opens into a half-plane whose boundary passes through a, parallel to bc.
  const [from, to] = [DIRECTIONS[b - n], DIRECTIONS[c - n]];
  return turnTowards(points[a], p, to[0] - from[0], to[1] - from[1]) > 0;
}
