// Point location in any subdivision, by the trapezoidal map of its edges.
import type { Point, Segment } from "../library/types.ts";
import { compareXY } from "../plane.ts";
import { type Face, twin, UNBOUNDED } from "../subdivisions/dcel.ts";
import { nudged, search } from "./search-dag.ts";
import { buildMap } from "./trapezoidal-map.ts";

/** One row of the DCEL's table of half-edges. Rows 2i and 2i + 1 are twins. */
export interface HalfEdge {
  origin: number;
  next: number;
  /** The face on its left. */
  face: number;
}

export interface NamedFace extends Face {
  name: string;
}

/**
 * No edge passes through a trapezoid, so all of it lies in the face just above its bottom. That face is on the left of
 * the bottom's half-edge that runs to the right. Expected O(n log n) to build, and O(log n) a point.
 */
export function faceLocator(
  points: readonly Point[],
  halfEdges: readonly HalfEdge[],
  faces: readonly NamedFace[],
): { locate(q: Point): string } {
  const segments: Segment[] = [];
  const faceAbove: number[] = [];
  for (const [index, { origin, face }] of halfEdges.entries()) {
    const [from, to] = [points[origin], points[halfEdges[twin(index)].origin]];
    if (compareXY(from, to) > 0) continue;
    segments.push([from, to]);
    faceAbove.push(face);
  }
  const { root } = buildMap(segments);
  return {
    locate(q) {
      const { bottom } = search(root, nudged(q)).trapezoid;
      return faces[bottom ? faceAbove[bottom.index] : UNBOUNDED].name;
    },
  };
}
