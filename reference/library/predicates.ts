import * as robust from "robust-predicates";
import type { Point, Point3, Sign } from "./types.ts";

const sign = (value: number): Sign => (value > 0 ? 1 : value < 0 ? -1 : 0);

/** 1 when a, b, c turn left (counter-clockwise), -1 when they turn right, 0 when they are collinear. Exact. */
export function orient2d(a: Point, b: Point, c: Point): Sign {
  // The package's y axis points down, hence the minus.
  return sign(-robust.orient2d(a[0], a[1], b[0], b[1], c[0], c[1]));
}

/**
 * 1 when d lies on the side of the plane abc from which a, b, c run counter-clockwise, -1 on the other side,
 * 0 in the plane: the sign of ((b - a) × (c - a)) · (d - a). Exact.
 */
export function orient3d(a: Point3, b: Point3, c: Point3, d: Point3): Sign {
  return sign(-robust.orient3d(a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2], d[0], d[1], d[2]));
}

/**
 * For counter-clockwise a, b, c: 1 when d lies inside their circle, -1 outside, 0 on it.
 * Clockwise a, b, c give the opposite sign. Exact.
 */
export function inCircle(a: Point, b: Point, c: Point, d: Point): Sign {
  return sign(robust.incircle(a[0], a[1], b[0], b[1], c[0], c[1], d[0], d[1]));
}
