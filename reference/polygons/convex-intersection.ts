import { arc, mergeSorted, positionOfLeast } from "../hulls/sequences.ts";
import { orient2d } from "../library/predicates.ts";
import type { Point } from "../library/types.ts";
import { compareAngles, cross } from "../plane.ts";

/** A point, named by two edges whose lines cross there. The second polygon's edges are numbered after the first's. */
export type Crossing = [number, number];

export interface Edge {
  id: number;
  from: Point;
  to: Point;
}

/** The place where the line of edge `by` crosses an edge, a fraction `share / whole` of the way along. whole > 0. */
interface Cut {
  by: number;
  share: number;
  whole: number;
}

/** The part of an edge that lies in the other polygon. It may be a single point. */
interface Piece {
  edge: Edge;
  start: Cut;
  end: Cut;
}

const ORIGIN: Point = [0, 0];

/** Comparing two fractions takes products of 100 bits, which the exact orientation test has. */
const compareCuts = (a: Cut, b: Cut): number => orient2d(ORIGIN, [a.share, a.whole], [b.share, b.whole]);

const directionOf = ({ edge: { from, to } }: Piece): Point => [to[0] - from[0], to[1] - from[1]];
const byDirection = (a: Piece, b: Piece): number => compareAngles(directionOf(a), directionOf(b));

/** The edges of both polygons. */
export function numberEdges(first: readonly Point[], second: readonly Point[]): [Edge[], Edge[]] {
  const edgesOf = (polygon: readonly Point[], firstId: number): Edge[] =>
    polygon.map((from, at) => ({ id: firstId + at, from, to: polygon[(at + 1) % polygon.length] }));
  return [edgesOf(first, 0), edgesOf(second, first.length)];
}

/**
 * Rays from an inner point through the corners cut the plane into sectors. Within one, the polygon is just the left
 * side of one edge, its wall. Returns a function that follows a path, and lists the walls of the sectors on each leg.
 */
function sectorWalker(walls: readonly Edge[], start: Point): (next: Point) => Edge[] {
  // The inner point is the centroid of three corners. Tripling the vectors from it keeps them integers.
  const [cx, cy] = [0, 1].map((axis) => walls[0].from[axis] + walls[1].from[axis] + walls[2].from[axis]);
  const fromCentre = ([x, y]: Point): Point => [3 * x - cx, 3 * y - cy];
  const turn = (p: Point, q: Point): number => orient2d(ORIGIN, fromCentre(p), fromCentre(q));
  const holds = ({ from, to }: Edge, p: Point): boolean => turn(from, p) >= 0 && turn(p, to) >= 0;

  let here = start;
  let sector = walls.findIndex((wall) => holds(wall, start));
  return (next) => {
    const step = turn(here, next) >= 0 ? 1 : walls.length - 1;
    const passed = [walls[sector]];
    while (!holds(walls[sector], next)) {
      sector = (sector + step) % walls.length;
      passed.push(walls[sector]);
    }
    here = next;
    return passed;
  };
}

/** Narrows a whole edge to its part on the left of every wall. Tells whether anything remains. */
function clip(piece: Piece, walls: readonly Edge[]): boolean {
  for (const { id, from, to } of walls) {
    const [before, after] = [cross(from, to, piece.edge.from), cross(from, to, piece.edge.to)];
    if (before < 0 && after < 0) return false;
    const cut = { by: id, share: Math.abs(before), whole: Math.abs(before - after) };
    if (before < 0 && compareCuts(cut, piece.start) > 0) piece.start = cut;
    if (after < 0 && compareCuts(cut, piece.end) < 0) piece.end = cut;
  }
  return compareCuts(piece.start, piece.end) <= 0;
}

/**
 * The pieces of one polygon's edges inside the other, in order of direction. A convex boundary crosses each ray at
 * most twice, so the walk takes O(n) in all.
 */
function piecesInside(edges: readonly Edge[], walls: readonly Edge[]): Piece[] {
  const n = edges.length;
  const pieces = edges.map((edge, at) => ({
    edge,
    start: { by: edges[(at + n - 1) % n].id, share: 0, whole: 1 },
    end: { by: edges[(at + 1) % n].id, share: 1, whole: 1 },
  }));
  const first = positionOfLeast(pieces, byDirection);
  const walkTo = sectorWalker(walls, edges[first].from);
  return arc(pieces, first, (first + n - 1) % n).filter((piece) => clip(piece, walkTo(piece.edge.to)));
}

/** The strict corners, counter-clockwise, of the intersection of two strictly convex counter-clockwise polygons. O(n). */
export function convexIntersection(first: readonly Point[], second: readonly Point[]): Crossing[] {
  const [p, q] = numberEdges(first, second);
  const pieces = mergeSorted(piecesInside(p, q), piecesInside(q, p), byDirection);
  // A piece with length is a whole side of the intersection. Where the boundaries run together, it comes twice.
  const sides = pieces
    .filter(({ start, end }) => compareCuts(start, end) < 0)
    .filter((side, at, all) => at === 0 || byDirection(all[at - 1], side) !== 0);
  return (sides.length > 0 ? sides : pieces.slice(0, 1)).map(({ edge, start }) => [start.by, edge.id]);
}
