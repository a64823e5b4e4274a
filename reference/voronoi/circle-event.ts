// The moment at which an arc shrinks to a point: when the sweep line reaches the top of the circle through its site and
// the two beside it. Doubles settle nearly every comparison of such heights, and BigInts are made only for the rest.
import type { Point } from "../library/types.ts";
import type { Arc } from "./beach-line.ts";
import { circleThrough, compareHeights, type Height, heightOf, topOf } from "./circles.ts";

export interface Sites {
  xs: Float64Array;
  ys: Float64Array;
}

/** A bound on the height goes through at most 14 roundings of 2^-53, each relative to the size of its terms. */
const ROUNDING = 2 ** -48;

export class CircleEvent {
  readonly arc: Arc;
  /** Its place in the queue. */
  slot = 0;
  /** The height lies between these two. */
  private readonly low: number;
  private readonly high: number;
  private readonly sites: Sites;
  private readonly a: number;
  private readonly b: number;
  private readonly c: number;
  private exact?: Height;

  /** The sites must turn left, and be at most 9 · 10^7 apart, so that `uu`, `vv` and `scale` are exact. */
  constructor(arc: Arc, sites: Sites, a: number, b: number, c: number) {
    const { xs, ys } = sites;
    const ux = xs[b] - xs[a];
    const uy = ys[b] - ys[a];
    const vx = xs[c] - xs[a];
    const vy = ys[c] - ys[a];
    const uu = ux * ux + uy * uy;
    const vv = vx * vx + vy * vy;
    const scale = 2 * (ux * vy - uy * vx);
    // The centre is (dx, dy) / scale away from a.
    const dx = uu * vy - vv * uy;
    const dy = vv * ux - uu * vx;
    const top = ys[a] + (dy + Math.sqrt(dx * dx + dy * dy)) / scale;
    const size = uu * (Math.abs(vx) + Math.abs(vy)) + vv * (Math.abs(ux) + Math.abs(uy));
    const error = ROUNDING * (Math.abs(ys[a]) + size / scale);
    this.low = top - error;
    this.high = top + error;
    this.arc = arc;
    this.sites = sites;
    this.a = a;
    this.b = b;
    this.c = c;
  }

  /** Exact. */
  isBelow(other: CircleEvent): boolean {
    return this.high < other.low || (this.low < other.high && compareHeights(this.height(), other.height()) < 0);
  }

  /** Whether a sweep line at y has yet to reach it. Exact. */
  isAbove(y: number): boolean {
    return this.low > y || (this.high > y && compareHeights(this.height(), heightOf(y)) > 0);
  }

  private height(): Height {
    if (!this.exact) {
      const [a, b, c] = [this.a, this.b, this.c].map((site): Point => [this.sites.xs[site], this.sites.ys[site]]);
      this.exact = topOf(circleThrough(a, b, c));
    }
    return this.exact;
  }
}
