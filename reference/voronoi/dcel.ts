// The Voronoi diagram as a doubly connected edge list, without coordinates.
import type { Point } from "../library/types.ts";
import { cross } from "../plane.ts";
import { cycleFrom, twin } from "../subdivisions/dcel.ts";
import { voronoiNeighbours } from "./divide.ts";

/** Stands for the vertex, and for the next half-edge, at the far end of an unbounded edge. */
export const AT_INFINITY = -1;

/** Half-edges 2i and 2i + 1 are twins. Every edge has positive length, so a vertex may have any degree from three. */
export interface VoronoiDcel {
  /** For each half-edge, the vertex that it leaves. */
  origin: number[];
  /** For each half-edge, the one that follows it counter-clockwise round its cell. */
  next: number[];
  /** For each half-edge, the site whose cell is on its left. */
  cell: number[];
}

/** For each half-edge, the next one clockwise that leaves the same vertex. */
export const turnsOf = (next: readonly number[]): number[] => next.map((_, halfEdge) => next[twin(halfEdge)]);

/** The sites are distinct and not all collinear. `arrange` may reorder the edges, given as pairs of sites. */
export function voronoiDcel(sites: readonly Point[], arrange = (edges: number[][]): number[][] => edges): VoronoiDcel {
  const neighbours = voronoiNeighbours(sites);
  const cell = arrange(neighbours.flatMap((list, a) => list.filter((b) => a < b).map((b) => [a, b]))).flat();
  const facing = sites.map(() => new Map<number, number>());
  for (const [halfEdge, site] of cell.entries()) facing[site].set(cell[twin(halfEdge)], halfEdge);

  const next = cell.map(() => AT_INFINITY);
  neighbours.forEach((list, site) => {
    const sides = list.map((neighbour) => facing[site].get(neighbour) as number);
    sides.forEach((side, at) => {
      const after = (at + 1) % list.length;
      if (cross(sites[site], sites[list[at]], sites[list[after]]) > 0) next[side] = sides[after];
    });
  });

  const origin = cell.map(() => AT_INFINITY);
  const turns = turnsOf(next);
  let vertices = 0;
  turns.forEach((turn, first) => {
    if (turn === AT_INFINITY || origin[first] !== AT_INFINITY) return;
    for (const halfEdge of cycleFrom({ next: turns }, first)) origin[halfEdge] = vertices;
    vertices++;
  });
  return { origin, next, cell };
}
