import { orient2d, type Point, SortedSet } from "geojudge";

/** Returns the edges to add. */
export function solve(points: Point[], edges: [number, number][]): [number, number][] {
  // SortedSet takes a comparison. Its firstWhere and lastWhere search by a test of your own.
  return [];
}
