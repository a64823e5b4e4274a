// Duality: the plane z = ax + by + c and the point (a, b, c) are the same three numbers.
import { monotoneChain } from "../hulls/monotone-chain.ts";
import type { Point, Point3 } from "../library/types.ts";
import { incrementalHull3d } from "./incremental-hull.ts";
import { normalOf } from "./vectors.ts";

/** The plane z = ax + by + c, and its dual point. */
export type Plane = readonly [a: number, b: number, c: number];

/** The dual of a point. It passes through the duals of all planes through that point. */
export const dualPlane = ([x, y, z]: Point3): Plane => [-x, -y, z];

/** How far the point lies above the plane. Duality negates it: it is -heightAbove(dualPlane(point), plane). */
export const heightAbove = ([a, b, c]: Plane, [x, y, z]: Point3): number => z - (a * x + b * y + c);

/** The corners of the upper hull of dual points that lie in one vertical plane. */
function upperCornersInWall(duals: readonly Point3[]): number[] {
  const axis = duals.some(([a]) => a !== duals[0][0]) ? 0 : 1;
  const flat = duals.map((dual): Point => [dual[axis], dual[2]]);
  const hull = monotoneChain(flat);
  const corners = new Set<number>();
  for (const [i, from] of hull.entries()) {
    const to = hull[(i + 1) % hull.length];
    // Counter-clockwise, the upper edges are those that run to the left.
    if (flat[to][0] < flat[from][0]) corners.add(from).add(to);
  }
  if (corners.size > 0) return [...corners];
  // All the planes are parallel, and the hull lists the highest last.
  return hull.slice(-1);
}

/**
 * The planes that carry a face of the upper envelope, with one of any equal planes. Expected O(n log n).
 *
 * A plane is alone on top at (x, y) when its dual point is alone in being farthest in the direction (x, y, 1).
 * So the planes sought are the corners of the faces of the dual hull that look upwards.
 */
export function upperEnvelope(planes: readonly Plane[]): number[] {
  if (planes.length === 0) return [];
  const looksUp = ([p, q, r]: number[]): boolean => normalOf(planes[p], planes[q], planes[r])[2] > 0;
  const upperFaces = incrementalHull3d(planes).filter(looksUp);
  return upperFaces.length > 0 ? [...new Set(upperFaces.flat())] : upperCornersInWall(planes);
}
