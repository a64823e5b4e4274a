// Kirkpatrick's hierarchy: ever coarser triangulations of one outer triangle, searched from the coarsest down.
import type { Point, Triangle } from "../library/types.ts";
import { cross } from "../plane.ts";

/** A counter-clockwise triangle of some level. */
export interface Cell {
  corners: Triangle;
  /** Its index among the given triangles, or null if the hierarchy made it. */
  given: number | null;
  /** The triangles that it replaced and overlaps. */
  finer: Cell[];
}

/** The average degree is under 6, so about half of the vertices or more have at most this one. */
export const MAX_DEGREE = 8;

/** The points 0, 1 and 2 are the outer corners, and are never removed. */
const OUTER_CORNERS = 3;

/** Whether q lies in the closed triangle. */
export function holds(points: readonly Point[], [a, b, c]: Readonly<Triangle>, q: Point): boolean {
  return (
    cross(points[a], points[b], q) >= 0 && cross(points[b], points[c], q) >= 0 && cross(points[c], points[a], q) >= 0
  );
}

/** Two triangles have no area in common exactly when a side of one has all of the other on or beyond it. */
function overlap(points: readonly Point[], s: Triangle, t: Triangle): boolean {
  const shutsOut = (own: Triangle, other: Triangle): boolean =>
    own.some((from, at) =>
      other.every((vertex) => cross(points[from], points[own[(at + 1) % 3]], points[vertex]) <= 0),
    );
  return !shutsOut(s, t) && !shutsOut(t, s);
}

/** The neighbours of an inner vertex, counter-clockwise: the rim of the hole that it leaves. */
export function rimAround(vertex: number, star: Iterable<Triangle>): number[] {
  const following = new Map<number, number>();
  for (const corners of star) {
    const at = corners.indexOf(vertex);
    following.set(corners[(at + 1) % 3], corners[(at + 2) % 3]);
  }
  const [start] = following.keys();
  const rim = [start];
  while (rim.length < following.size) rim.push(following.get(rim[rim.length - 1]) as number);
  return rim;
}

/** Triangulates a hole by cutting off ears: corners that turn left and whose triangle holds no other corner. */
export function fillHole(points: readonly Point[], hole: readonly number[]): Triangle[] {
  const rim = [...hole];
  const triangles: Triangle[] = [];
  const cornerAt = (at: number): Triangle => [rim.at(at - 1) as number, rim[at], rim[(at + 1) % rim.length]];
  const isEar = (ear: Triangle): boolean =>
    cross(points[ear[0]], points[ear[1]], points[ear[2]]) > 0 &&
    rim.every((vertex) => ear.includes(vertex) || !holds(points, ear, points[vertex]));
  while (rim.length > 3) {
    const at = rim.findIndex((_, corner) => isEar(cornerAt(corner)));
    triangles.push(cornerAt(at));
    rim.splice(at, 1);
  }
  return [...triangles, cornerAt(1)];
}

/** One level at a time. Invariant: `stars` holds the current triangles around each vertex that is left. */
export class Hierarchy {
  private readonly points: readonly Point[];
  private readonly stars: Set<Cell>[];
  /** The inner vertices that are left. */
  inner: number[];

  constructor(points: readonly Point[], triangles: readonly Triangle[]) {
    this.points = points;
    this.stars = points.map(() => new Set());
    this.inner = [...points.keys()].slice(OUTER_CORNERS);
    for (const [given, corners] of triangles.entries()) this.add({ corners, given, finer: [] });
  }

  /** The triangles of the current level. */
  cells(): Cell[] {
    return [...new Set([0, 1, 2, ...this.inner].flatMap((vertex) => [...this.stars[vertex]]))];
  }

  /** Removes inner vertices of low degree, no two of them neighbours: a fixed share of all, in linear time. */
  coarsen(): void {
    const blocked = new Set<number>();
    const kept: number[] = [];
    for (const vertex of this.inner) {
      if (blocked.has(vertex) || this.stars[vertex].size > MAX_DEGREE) kept.push(vertex);
      else for (const neighbour of this.remove(vertex)) blocked.add(neighbour);
    }
    this.inner = kept;
  }

  private add(cell: Cell): void {
    for (const corner of cell.corners) this.stars[corner].add(cell);
  }

  /** Replaces the triangles around a vertex by two fewer, and gives its neighbours. O(1) for a low degree. */
  private remove(vertex: number): number[] {
    const star = [...this.stars[vertex]];
    const rim = rimAround(
      vertex,
      star.map(({ corners }) => corners),
    );
    for (const cell of star) for (const corner of cell.corners) this.stars[corner].delete(cell);
    for (const corners of fillHole(this.points, rim)) {
      this.add({ corners, given: null, finer: star.filter((old) => overlap(this.points, corners, old.corners)) });
    }
    return rim;
  }
}

/** `locate` gives a triangle that holds q, or null. The levels shrink geometrically: O(n) to build, O(log n) a point. */
export function triangleLocator(
  points: readonly Point[],
  triangles: readonly Triangle[],
): { locate(q: Point): number | null } {
  const hierarchy = new Hierarchy(points, triangles);
  while (hierarchy.inner.length > 0) hierarchy.coarsen();
  const top = hierarchy.cells();
  return {
    locate(q) {
      const holdsQ = ({ corners }: Cell): boolean => holds(points, corners, q);
      // Invariant: the cell holds q. The finer cells cover it, so one of them does too.
      let cell = top.find(holdsQ);
      while (cell && cell.given === null) cell = cell.finer.find(holdsQ);
      return cell ? cell.given : null;
    },
  };
}
