import { monotoneChain } from "../hulls/monotone-chain.ts";
import { orient3d } from "../library/predicates.ts";
import type { Point, Point3 } from "../library/types.ts";
import { ConflictHull, type Orientation } from "./conflict-hull.ts";
import { filteredOrientation } from "./filtered-orientation.ts";
import { collinear, compareXYZ, normalOf } from "./vectors.ts";

export const orientationOf =
  (points: readonly Point3[]): Orientation =>
  (a, b, c, d) =>
    orient3d(points[a], points[b], points[c], points[d]);

/** One to four points that span what all of them span: a point, a line, a plane or space. */
export function spanningPoints(points: readonly Point3[]): number[] {
  const [first] = points;
  const b = points.findIndex((p) => compareXYZ(first, p) !== 0);
  if (b < 0) return [0];
  const c = points.findIndex((p) => !collinear(first, points[b], p));
  if (c < 0) return [0, b];
  const d = points.findIndex((p) => orient3d(first, points[b], points[c], p) !== 0);
  return d < 0 ? [0, b, c] : [0, b, c, d];
}

/** The two sides of the polygon that coplanar points span. */
function flatHull(points: readonly Point3[], normal: Point3): number[][] {
  // Looking along an axis that isn't parallel to the plane keeps corners corners.
  const axis = normal.findIndex((component) => component !== 0);
  const polygon = monotoneChain(points.map((p): Point => [p[(axis + 1) % 3], p[(axis + 2) % 3]]));
  return [polygon, polygon.toReversed()];
}

/**
 * The faces of the hull of any points, each as its strict corners, counter-clockwise from outside. A flat hull has
 * two faces, and a segment or a point has none. Expected O(n log n).
 */
export function incrementalHull3d(points: readonly Point3[]): number[][] {
  const span = spanningPoints(points);
  const [a, b, c, d] = span;
  if (span.length < 3) return [];
  if (span.length === 3) return flatHull(points, normalOf(points[a], points[b], points[c]));
  const hull = new ConflictHull(points.length, [a, b, c, d], filteredOrientation(points));
  return hull.insertAll().map((face) => face.corners());
}
