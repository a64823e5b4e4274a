// Small exact operations on integer points of the plane.
import type { Point } from "./library/types.ts";

/** Twice the signed area of the triangle abc: positive when it turns left. Exact for coordinates up to 10^7. */
export function cross(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** (b - a) · (c - a). */
export function dot(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[0] - a[0]) + (b[1] - a[1]) * (c[1] - a[1]);
}

export function squaredDistance(a: Point, b: Point): number {
  return (b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2;
}

/** By x, then by y. */
export function compareXY(a: Point, b: Point): number {
  return a[0] - b[0] || a[1] - b[1];
}

export function samePoint(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Whether p lies on the closed segment ab. */
export function onSegment(p: Point, a: Point, b: Point): boolean {
  return cross(a, b, p) === 0 && dot(p, a, b) <= 0;
}

/** Whether the closed segments ab and cd share a point. */
export function segmentsMeet(a: Point, b: Point, c: Point, d: Point): boolean {
  const straddles = (p: Point, q: Point, r: Point, s: Point): boolean =>
    Math.sign(cross(p, q, r)) * Math.sign(cross(p, q, s)) < 0;
  if (straddles(a, b, c, d) && straddles(c, d, a, b)) return true;
  return onSegment(c, a, b) || onSegment(d, a, b) || onSegment(a, c, d) || onSegment(b, c, d);
}

/** Orders non-zero vectors counter-clockwise, starting with the direction of the positive x axis. */
export function compareAngles(u: Point, v: Point): number {
  const half = ([x, y]: Point): number => (y > 0 || (y === 0 && x > 0) ? 0 : 1);
  return half(u) - half(v) || u[1] * v[0] - u[0] * v[1];
}
