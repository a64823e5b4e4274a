import type { Box } from "../ranges/boxes.ts";

/** The length of a union of intervals, by a walk along their sorted ends. O(n log n). */
export function unionLength(intervals: readonly Box[]): number {
  const ends = intervals.flatMap(([low, high]) => [
    { x: low, by: 1 },
    { x: high, by: -1 },
  ]);
  // `depth` intervals cover the stretch from the previous end to this one. Between equal ends it may be anything.
  let depth = 0;
  let previous = 0;
  let length = 0;
  for (const { x, by } of ends.sort((a, b) => a.x - b.x)) {
    if (depth > 0) length += x - previous;
    depth += by;
    previous = x;
  }
  return length;
}
