import type { Point } from "../reference/library/types.ts";
import { cross, onSegment, samePoint } from "../reference/plane.ts";

/** The hull by its definition, in O(n³): ab is an edge when every point lies left of it or on it. */
export function bruteHull(points: readonly Point[]): number[] {
  const firsts = [...points.keys()].filter((i) => points.findIndex((point) => samePoint(point, points[i])) === i);
  const isEdge = (i: number, j: number): boolean =>
    i !== j && points.every((p) => cross(points[i], points[j], p) > 0 || onSegment(p, points[i], points[j]));
  const successor = (i: number): number | undefined => firsts.find((j) => isEdge(i, j));
  const hull = [firsts.find((i) => successor(i) !== undefined) ?? 0];
  for (let next = successor(hull[0]); next !== undefined && next !== hull[0]; next = successor(next)) hull.push(next);
  return hull;
}
