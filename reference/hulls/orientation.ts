import type { Point } from "../library/types.ts";

export type Turn = "left" | "right" | "collinear";

/** Which way the walk from a through b to c turns. Exact for integer coordinates up to 2^52. */
export function turnOf(a: Point, b: Point, c: Point): Turn {
  const [ux, uy] = [b[0] - a[0], b[1] - a[1]];
  const [vx, vy] = [c[0] - a[0], c[1] - a[1]];
  // The differences are exact. Rounding can make the two products equal, but it never swaps their order.
  const rounded = ux * vy - uy * vx;
  const determinant = rounded !== 0 ? rounded : BigInt(ux) * BigInt(vy) - BigInt(uy) * BigInt(vx);
  if (determinant > 0) return "left";
  return determinant < 0 ? "right" : "collinear";
}
