import type { Point, Triangle } from "../library/types.ts";
import { sweepTriangles } from "../voronoi/fortune.ts";

/**
 * A Delaunay triangulation of distinct points in O(n log n), with every triangle counter-clockwise.
 * Each arc that vanishes from the beach line leaves one triangle: its site and the sites of the arcs beside it.
 */
export function delaunayBySweep(points: readonly Point[]): Triangle[] {
  return sweepTriangles(points);
}
