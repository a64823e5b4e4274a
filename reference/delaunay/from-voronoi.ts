// The Delaunay triangulation as the dual of a given Voronoi diagram, in O(n).
import type { Triangle } from "../library/types.ts";
import { cycleFrom } from "../subdivisions/dcel.ts";
import { AT_INFINITY, turnsOf, type VoronoiDcel } from "../voronoi/dcel.ts";

/**
 * The cells round a vertex belong to the sites on its empty circle, in order. Those span a convex polygon, which a
 * fan triangulates. Every triangle is counter-clockwise.
 */
export function delaunayFromVoronoi({ origin, next, cell }: VoronoiDcel): Triangle[] {
  const roundVertices = { next: turnsOf(next) };
  const done = new Set([AT_INFINITY]);
  const triangles: Triangle[] = [];
  origin.forEach((vertex, first) => {
    if (done.has(vertex)) return;
    done.add(vertex);
    const clockwise = cycleFrom(roundVertices, first).map((halfEdge) => cell[halfEdge]);
    for (let i = 2; i < clockwise.length; i++) triangles.push([clockwise[0], clockwise[i], clockwise[i - 1]]);
  });
  return triangles;
}
