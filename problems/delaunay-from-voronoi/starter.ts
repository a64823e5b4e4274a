import type { Point, Triangle } from "geojudge";

/** Indexed by half-edge. The twin of h is h ^ 1, and -1 stands for infinity. */
interface Diagram {
  origin: number[];
  next: number[];
  cell: number[];
}

/** Returns the triangles of a Delaunay triangulation of the sites. */
export function solve(sites: Point[], diagram: Diagram): Triangle[] {
  return [];
}
