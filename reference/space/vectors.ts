// Small operations on points of space. Differences and cross products are exact for coordinates up to 10^7.
import { orient2d } from "../library/predicates.ts";
import type { Point3, Sign } from "../library/types.ts";

export const minus = (p: Point3, q: Point3): Point3 => [p[0] - q[0], p[1] - q[1], p[2] - q[2]];

export const scaled = (p: Point3, factor: number): Point3 => [p[0] * factor, p[1] * factor, p[2] * factor];

export const squaredLength = ([x, y, z]: Point3): number => x * x + y * y + z * z;

export const crossProduct = (u: Point3, v: Point3): Point3 => [
  u[1] * v[2] - u[2] * v[1],
  u[2] * v[0] - u[0] * v[2],
  u[0] * v[1] - u[1] * v[0],
];

/** Points to the side from which a, b, c run counter-clockwise. Zero when they are collinear. */
export const normalOf = (a: Point3, b: Point3, c: Point3): Point3 => crossProduct(minus(b, a), minus(c, a));

export const collinear = (a: Point3, b: Point3, c: Point3): boolean => squaredLength(normalOf(a, b, c)) === 0;

/** By x, then by y, then by z. */
export const compareXYZ = (p: Point3, q: Point3): number => p[0] - q[0] || p[1] - q[1] || p[2] - q[2];

/**
 * How the shadows of a, b, c on the xy plane turn, in light that is tilted ever so slightly from the vertical.
 * The tilt breaks every tie: shadows lie from left to right in the order of `compareXYZ`, and only collinear points
 * have collinear shadows. So each edge of the hull of the shadows is the shadow of an edge of the hull in space.
 */
export function shadowTurn(a: Point3, b: Point3, c: Point3): Sign {
  const turnIn = (u: number, v: number): Sign => orient2d([a[u], a[v]], [b[u], b[v]], [c[u], c[v]]);
  return turnIn(0, 1) || turnIn(0, 2) || turnIn(1, 2);
}
