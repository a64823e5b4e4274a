import type { Point } from "../library/types.ts";

/**
 * An edge of one of the inner polygons, from corner `from` to corner `to` counter-clockwise. The part of the polygon
 * on its right is its cap. The next polygon replaces it by two chords that meet at the cap's middle corner.
 */
export interface Chord {
  from: number;
  to: number;
  /** Absent for an edge of the polygon itself. */
  halves?: readonly [Chord, Chord];
}

/**
 * The balanced hierarchy of a strictly convex polygon: a triangle of its corners, then inner polygons with about twice
 * as many corners each, up to the polygon itself. Returns the triangle's sides. O(n) chords in O(log n) levels.
 */
export function buildHierarchy(polygon: readonly Point[]): Chord[] {
  const n = polygon.length;
  function refine(from: number, to: number): Chord {
    if (to - from === 1) return { from, to: to % n };
    const middle = (from + to) >> 1;
    return { from, to: to % n, halves: [refine(from, middle), refine(middle, to)] };
  }
  return [0, 1, 2].map((side) => refine(Math.floor((side * n) / 3), Math.floor(((side + 1) * n) / 3)));
}
