import type { Segment } from "../library/types.ts";
import { compareLean, sweepSegments, upwards } from "./segment-sweep.ts";

/**
 * Each pair of closed segments that share a point, at the lowest such point. All segments through a stop meet there,
 * and it is their first meeting unless both arrived along the same line.
 */
export function* meetingPairs(undirected: readonly Segment[]): Generator<[number, number]> {
  const segments = undirected.map(upwards);
  const begun = segments.map(() => false);
  for (const { arriving, leaving } of sweepSegments(segments)) {
    const present = [...arriving, ...leaving.filter((segment) => !begun[segment])];
    // Overlapping arrivals stand together. Skipping them as a block keeps the work in step with the output.
    let block = 0;
    for (const [at, segment] of present.entries()) {
      if (!begun[segment] || compareLean(segments[present[block]], segments[segment]) !== 0) block = at;
      for (let before = 0; before < block; before++) yield [present[before], segment];
      begun[segment] = true;
    }
  }
}

/** All k pairs of closed segments that share a point. O((n + k) log n). */
export function segmentIntersections(segments: readonly Segment[]): [number, number][] {
  return [...meetingPairs(segments)];
}
