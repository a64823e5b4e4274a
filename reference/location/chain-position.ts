import type { ChainRange } from "../subdivisions/balance-weights.ts";

/**
 * The chains 1, 2, 3, … are the nodes of a complete binary search tree, in which the height of a node is the number of
 * zeros at the end of its binary form. This finds the highest node of a range. O(log last).
 *
 * Invariant: the multiples of `unit` in the range are (before + 1) · unit, …, upTo · unit, and there is at least one.
 * Of two consecutive multiples one is even, so halving goes on until a single one is left.
 */
export function chainPosition([first, last]: Readonly<ChainRange>): number {
  let [before, upTo, unit] = [first - 1, last, 1];
  while (upTo - before > 1) {
    // Not `>> 1`, which keeps only 32 bits.
    before = Math.floor(before / 2);
    upTo = Math.floor(upTo / 2);
    unit *= 2;
  }
  return upTo * unit;
}
