// Point location by slabs: two binary searches, at the price of quadratic space.
import type { Point, Segment } from "../library/types.ts";
import { lastPassing } from "./last-passing.ts";
import { bottomToTop, type Span, sideOf, spanOf } from "./spans.ts";

/** From `x` up to, but without, the next slab's x. */
export interface Slab {
  x: number;
  /** From the bottom up. No segment ends or crosses another inside the slab, so the order holds all the way across. */
  spans: Span[];
}

/** One slab for each x at which a segment ends. Vertical segments are in none. O(n² log n). */
export function cutIntoSlabs(segments: readonly Segment[]): Slab[] {
  const spans = segments.map(spanOf);
  const xs = [...new Set(segments.flatMap(([a, b]) => [a[0], b[0]]))].sort((a, b) => a - b);
  return xs.map((x) => ({
    x,
    spans: spans.filter(({ left, right }) => left[0] <= x && x < right[0]).sort(bottomToTop),
  }));
}

/** `below` gives the first segment that a ray down from (x + δ², y - δ) hits. O(log n). */
export function slabLocator(segments: readonly Segment[]): { below(q: Point): number | null } {
  const slabs = cutIntoSlabs(segments);
  return {
    below(q) {
      const slab = lastPassing(slabs, ({ x }) => x <= q[0]);
      if (slab < 0) return null;
      const { spans } = slabs[slab];
      const highest = lastPassing(spans, (span) => sideOf(span, q) > 0);
      return highest < 0 ? null : spans[highest].index;
    },
  };
}
