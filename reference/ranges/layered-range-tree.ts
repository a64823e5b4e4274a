import type { Point, Rect } from "../library/types.ts";
import { ranksIn, runOf, sortedOn, splitAt } from "./orders.ts";

/** A run of points in order of x, from coordinate `low` to `high`. Think of them as listed in order of y. */
interface Layer {
  low: number;
  high: number;
  /** Absent for a single point. */
  below?: {
    /**
     * Of the list's first p points, `bridges[p]` go to the left half and the rest to the right. They come first there
     * too, so position p of this list leads to position `bridges[p]` on the left and `p - bridges[p]` on the right.
     */
    bridges: number[];
    left: Layer;
    right: Layer;
  };
}

/** A range tree with fractional cascading: O(n log n) memory and steps to build, O(log n) to count in a rectangle. */
export class LayeredRangeTree {
  /** Only the root's list is ever searched, so only it is kept. */
  private readonly ys: number[];
  private readonly root: Layer;

  constructor(points: readonly Point[]) {
    const [byX, byY] = [sortedOn(points, 0), sortedOn(points, 1)];
    const xRanks = ranksIn(byX);

    /** `upwards` lists the points whose x-ranks start at `first`. */
    function grow(upwards: readonly number[], first: number): Layer {
      const [low, high] = [points[byX[first]][0], points[byX[first + upwards.length - 1]][0]];
      if (upwards.length === 1) return { low, high };
      const middle = first + (upwards.length >> 1);
      const bridges = [0];
      for (const index of upwards) bridges.push(bridges[bridges.length - 1] + (xRanks[index] < middle ? 1 : 0));
      const [left, right] = splitAt(upwards, xRanks, middle);
      return { low, high, below: { bridges, left: grow(left, first), right: grow(right, middle) } };
    }

    this.ys = byY.map((index) => points[index][1]);
    this.root = grow(byY, 0);
  }

  count([x1, y1, x2, y2]: Rect): number {
    /** The layer's points from y1 to y2 are those at the positions from `from` up to `to` of its list. */
    function countIn({ low, high, below }: Layer, from: number, to: number): number {
      if (x1 <= low && high <= x2) return to - from;
      if (high < x1 || x2 < low || !below) return 0;
      const { bridges, left, right } = below;
      return countIn(left, bridges[from], bridges[to]) + countIn(right, from - bridges[from], to - bridges[to]);
    }
    return countIn(this.root, ...runOf(this.ys, y1, y2));
  }
}
