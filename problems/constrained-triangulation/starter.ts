import { orient2d, type Point, SortedSet, type Triangle } from "geojudge";

/** Returns triangles that tile the hull, use every point and have every edge as a side. */
export function solve(points: Point[], edges: [number, number][]): Triangle[] {
  return [];
}
