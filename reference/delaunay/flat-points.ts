// The predicates of outer-points.ts, for points known by their numbers. Doubles settle nearly every question about
// real points, and the exact predicates get the rest.
// No built-in reference uses this. It stays for authors' problems that import it.
import type { Point } from "../library/types.ts";
import { encircles, sideOf } from "./outer-points.ts";

/** The in-circle determinant goes through about ten roundings of 2^-53, each relative to the size of its terms. */
const IN_CIRCLE_ERROR = 2 ** -49;

export class FlatPoints {
  /** The number of real points. */
  readonly count: number;
  private readonly points: readonly Point[];
  /** Point p is at 2p and 2p + 1. */
  private readonly xy: Float64Array;

  constructor(points: readonly Point[]) {
    this.count = points.length;
    this.points = points;
    this.xy = new Float64Array(2 * points.length);
    for (let p = 0; p < points.length; p++) {
      this.xy[2 * p] = points[p][0];
      this.xy[2 * p + 1] = points[p][1];
    }
  }

  /** Whether the real point p is strictly right of the line from a to b. */
  isRightOf(a: number, b: number, p: number): boolean {
    const { xy, count, points } = this;
    if (a >= count || b >= count) return sideOf(points, a, b, points[p]) < 0;
    const x = xy[2 * a];
    const y = xy[2 * a + 1];
    return (xy[2 * b] - x) * (xy[2 * p + 1] - y) < (xy[2 * b + 1] - y) * (xy[2 * p] - x);
  }

  /** Whether the real point p is strictly inside the circle of the counter-clockwise triangle abc. */
  encircle(a: number, b: number, c: number, p: number): boolean {
    const sign = Math.max(a, b, c) < this.count ? this.roughInCircle(a, b, c, p) : 0;
    return sign === 0 ? encircles(this.points, [a, b, c], this.points[p]) : sign > 0;
  }

  /** The in-circle determinant, or 0 if rounding may have changed its sign. */
  private roughInCircle(a: number, b: number, c: number, p: number): number {
    const { xy } = this;
    const ax = xy[2 * a] - xy[2 * p];
    const bx = xy[2 * b] - xy[2 * p];
    const cx = xy[2 * c] - xy[2 * p];
    const ay = xy[2 * a + 1] - xy[2 * p + 1];
    const by = xy[2 * b + 1] - xy[2 * p + 1];
    const cy = xy[2 * c + 1] - xy[2 * p + 1];
    const aa = ax * ax + ay * ay;
    const bb = bx * bx + by * by;
    const cc = cx * cx + cy * cy;
    const determinant = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
    // |bx · cy| + |by · cx| is at most (bb + cc) / 2, and likewise for the others.
    const size = aa * bb + bb * cc + cc * aa;
    return Math.abs(determinant) > IN_CIRCLE_ERROR * size ? determinant : 0;
  }
}
