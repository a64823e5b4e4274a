import type { Point, Segment } from "../../reference/library/types.ts";
import type { Sides } from "../../reference/location/trapezoidal-map.ts";
import { draw, type Mark, type Position, type Role } from "../kit/figure.ts";

/**
 * Draws trapezoids inside a box around the segments. Where distinct endpoints share an x, the walls lean by half a unit
 * over the height of the box: the shear made visible, so that every trapezoid has some width.
 */
export class MapView {
  private readonly segments: readonly Segment[];
  private readonly low: Position;
  private readonly high: Position;
  private readonly shear: number;

  /** The box also holds the points in `others`. */
  constructor(segments: readonly Segment[], others: readonly Point[] = []) {
    const ends = segments.flat();
    const all: Point[] = ends.length + others.length > 0 ? [...ends, ...others] : [[0, 0]];
    const extreme = (pick: (a: number, b: number) => number): number[] =>
      [0, 1].map((axis) => all.reduce((best, point) => pick(best, point[axis]), all[0][axis]));
    const [low, high] = [extreme(Math.min), extreme(Math.max)];
    const margin = Math.max(1, (high[0] - low[0]) / 8, (high[1] - low[1]) / 8);
    this.segments = segments;
    this.low = low.map((value) => value - margin);
    this.high = high.map((value) => value + margin);
    const sharesX = new Set(ends.map(([x]) => x)).size < new Set(ends.map(String)).size;
    this.shear = sharesX ? 0.5 / (this.high[1] - this.low[1]) : 0;
  }

  /** The trapezoid may be a wrong one, with sides that don't fit together. */
  trapezoid({ top, bottom, leftp, rightp }: Sides, role: Role, label?: string | number): Mark {
    const [from, to] = [leftp ? this.across(leftp) : this.low[0], rightp ? this.across(rightp) : this.high[0]];
    const [floor, ceiling] = [this.low[1], this.high[1]];
    const corners = [
      this.corner(from, bottom, floor),
      this.corner(to, bottom, floor),
      this.corner(to, top, ceiling),
      this.corner(from, top, ceiling),
    ];
    return draw.polygon(corners, role, label);
  }

  private lean(y: number): number {
    return this.shear * (y - (this.low[1] + this.high[1]) / 2);
  }

  /** A point's x after the shear. */
  private across([x, y]: Point): number {
    return x + this.lean(y);
  }

  /** Where a wall meets a segment's line or, without a segment, the box's side at `boxY`. */
  private corner(wall: number, segment: number | null, boxY: number): Position {
    let y = boxY;
    if (segment !== null) {
      const [a, b] = this.segments[segment];
      const share = (wall - this.across(a)) / (this.across(b) - this.across(a));
      y = Math.max(this.low[1], Math.min(this.high[1], a[1] + share * (b[1] - a[1]) || 0));
    }
    return [wall - this.lean(y), y];
  }
}
