// The overlay of two maps: a sweep cuts their borders into pieces, and the pieces make a new DCEL.
import type { Point } from "../library/types.ts";
import { cross } from "../plane.ts";
import { NONE } from "../sweeps/left-edges.ts";
import { compareLean, sweepSegments, upwards } from "../sweeps/segment-sweep.ts";
import { assembleDcel, cycleFrom, type Dcel, twin } from "./dcel.ts";
import { compareYX, type UpwardGraph } from "./graph.ts";

/** An edge of a map, with the names of the faces on its two sides. */
export interface Border {
  from: Point;
  to: Point;
  left: string;
  right: string;
}

/** The name of every map's unbounded face. */
export const OUTSIDE = "outside";

/** A place's name in the first map and in the second. */
type Names = [string, string];

export interface Overlay {
  dcel: Dcel;
  /** The vertices, rounded to doubles. The DCEL itself is exact. */
  points: Point[];
  /** For each face. */
  names: Names[];
}

/** A bounded face of the overlay. */
export interface Region {
  first: string;
  second: string;
  area: number;
  holes: number;
}

/**
 * Each stop of the sweep is a vertex: it ends the pieces of the borders that arrive, and starts pieces of those that
 * leave. Borders that overlap share their pieces.
 *
 * Invariant: `pieceOf` gives the current piece of each border on the sweep line, and `east` the names to its right.
 */
export function overlay(first: readonly Border[], second: readonly Border[]): Overlay {
  const borders = [...first, ...second];
  const segments = borders.map(({ from, to }) => upwards([from, to]));
  const pieces: [number, number][] = [];
  const graph: UpwardGraph = { order: [], edges: pieces, up: [], down: [] };
  const [points, leftPieces, east]: [Point[], number[], Names[]] = [[], [], []];
  const pieceOf = borders.map(() => NONE);

  for (const { point, arriving, leaving, left } of sweepSegments(segments)) {
    const vertex = points.push(point.near) - 1;
    const down = [...new Set(arriving.map((border) => pieceOf[border]))];
    for (const piece of down) pieces[piece][1] = vertex;
    const up: number[] = [];
    let names: Names = left === NONE ? [OUTSIDE, OUTSIDE] : east[pieceOf[left]];
    leaving.forEach((border, at) => {
      if (at === 0 || compareLean(segments[leaving[at - 1]], segments[border]) !== 0) {
        up.push(pieces.push([vertex, NONE]) - 1);
        names = [...names];
        east.push(names);
      }
      pieceOf[border] = pieces.length - 1;
      // Stepping over a border changes the name in its own map only.
      const edge = borders[border];
      names[border < first.length ? 0 : 1] = compareYX(edge.from, edge.to) < 0 ? edge.right : edge.left;
    });
    graph.order.push(vertex);
    graph.down.push(down);
    graph.up.push(up);
    leftPieces.push(left === NONE ? NONE : pieceOf[left]);
  }

  const dcel = assembleDcel(pieces, graph, leftPieces);
  const names = dcel.faces.map((): Names => [OUTSIDE, OUTSIDE]);
  // A piece's falling half-edge has the east on its left.
  for (const piece of pieces.keys()) names[dcel.face[2 * piece + 1]] = east[piece];
  return { dcel, points, names };
}

/** The bounded faces in the DCEL's order. Holes run clockwise, so a sum over all half-edges subtracts them. */
export function regionsOf({ dcel, points, names }: Overlay): Region[] {
  const { origin } = dcel;
  return dcel.faces.flatMap(({ outer, holes }, face) => {
    if (outer === null) return [];
    const corner = points[origin[outer]];
    const area = [outer, ...holes]
      .flatMap((start) => cycleFrom(dcel, start))
      .reduce((sum, halfEdge) => sum + cross(corner, points[origin[halfEdge]], points[origin[twin(halfEdge)]]) / 2, 0);
    return [{ first: names[face][0], second: names[face][1], area, holes: holes.length }];
  });
}

/** The k bounded faces of the overlay of two maps with n borders in all. O((n + k) log n). */
export function mapOverlay(first: readonly Border[], second: readonly Border[]): Region[] {
  return regionsOf(overlay(first, second));
}
