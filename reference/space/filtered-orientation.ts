import { orient3d } from "../library/predicates.ts";
import type { Point3, Sign } from "../library/types.ts";
import type { Orientation } from "./conflict-hull.ts";

/** The determinant goes through eight roundings of 2^-53, each relative to the size of its terms. */
const ROUNDING = 2 ** -49;

/** ((b - a) × (c - a)) · (d - a) in doubles. Point p is at 3p, 3p + 1 and 3p + 2. */
function roughVolume(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  const x = xyz[3 * a];
  const y = xyz[3 * a + 1];
  const z = xyz[3 * a + 2];
  const ux = xyz[3 * b] - x;
  const uy = xyz[3 * b + 1] - y;
  const uz = xyz[3 * b + 2] - z;
  const vx = xyz[3 * c] - x;
  const vy = xyz[3 * c + 1] - y;
  const vz = xyz[3 * c + 2] - z;
  return (
    (uy * vz - uz * vy) * (xyz[3 * d] - x) +
    (uz * vx - ux * vz) * (xyz[3 * d + 1] - y) +
    (ux * vy - uy * vx) * (xyz[3 * d + 2] - z)
  );
}

/** Zero if an error of this size may have changed the sign. */
const certainSign = (value: number, error: number): Sign => (value > error ? 1 : value < -error ? -1 : 0);

/** `orient3d` on a flat copy of the points. Doubles settle every case but those that are nearly coplanar. */
export function filteredOrientation(points: readonly Point3[]): Orientation {
  const xyz = new Float64Array(3 * points.length);
  let reach = 0;
  for (let p = 0; p < points.length; p++) {
    for (let axis = 0; axis < 3; axis++) {
      xyz[3 * p + axis] = points[p][axis];
      reach = Math.max(reach, Math.abs(points[p][axis] - points[0][axis]));
    }
  }
  // Each of the six terms is a product of three differences, and no difference exceeds 2 · reach.
  const error = ROUNDING * 6 * (2 * reach) ** 3;
  return (a, b, c, d) =>
    certainSign(roughVolume(xyz, a, b, c, d), error) || orient3d(points[a], points[b], points[c], points[d]);
}
