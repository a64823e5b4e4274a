// Finds out exactly, in O(n log n), whether a polygon is simple.

import { positionOfLeast } from "../reference/hulls/sequences.ts";
import type { Point } from "../reference/library/types.ts";
import { compareXY, cross } from "../reference/plane.ts";
import type { Edge } from "../reference/subdivisions/graph.ts";
import { invalid, showPoint } from "./kit/faults.ts";
import { describeConflict, findConflict, validateDistinct } from "./non-crossing.ts";

/** Whether a simple polygon runs counter-clockwise. Its least vertex is a strict corner, so that one turn tells. */
export function isCounterClockwise(polygon: readonly Point[]): boolean {
  const n = polygon.length;
  const least = positionOfLeast(polygon, compareXY);
  return cross(polygon[(least + n - 1) % n], polygon[least], polygon[(least + 1) % n]) > 0;
}

/**
 * Refuses a polygon that repeats a vertex, touches or crosses itself, or runs clockwise. Vertices may be collinear.
 * Edge i runs from vertex i to the next.
 */
export function validateSimplePolygon(polygon: readonly Point[], name = "polygon"): void {
  const n = polygon.length;
  if (n < 3) invalid(`The ${name} must have at least 3 vertices, but it has ${n}.`);
  validateDistinct(polygon);
  const edges = polygon.map((_, at): Edge => [at, (at + 1) % n]);
  const conflict = findConflict(polygon, edges);
  if (conflict) {
    const reason = describeConflict(
      conflict,
      (edge) => `the edge from vertex ${edge} to ${(edge + 1) % n}`,
      (vertex) => `vertex ${vertex} ${showPoint(polygon[vertex])}`,
    );
    invalid(`The ${name} must be simple, but ${reason}.`);
  }
  if (!isCounterClockwise(polygon)) invalid(`The ${name} must run counter-clockwise, but it runs clockwise.`);
}
