import { Heap, orient2d, type Segment, SortedSet } from "geojudge";

/** Returns each pair of segments that share a point, once. */
export function solve(segments: Segment[]): [number, number][] {
  // Heap and SortedSet take a comparison. SortedSet's firstWhere and lastWhere search by a test of your own.
  return [];
}
