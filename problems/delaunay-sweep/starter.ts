import { Heap, inCircle, orient2d, type Point, type Triangle } from "geojudge";

/** Returns the triangles of a Delaunay triangulation, as indices of points. */
export function solve(points: Point[]): Triangle[] {
  // new Heap(compare) is a priority queue, with push, peek, pop and size.
  return [];
}
