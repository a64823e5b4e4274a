// The promises of general position that the hull problems in space make.
import { orient3d } from "../../reference/library/predicates.ts";
import type { Point3 } from "../../reference/library/types.ts";
import { incrementalHull3d } from "../../reference/space/incremental-hull.ts";
import { mergeHull3d } from "../../reference/space/merge-hull.ts";
import { invalid } from "../kit/faults.ts";
import { firstCopies } from "./choice.ts";

/** Up to this many points, every four of them are tested. */
export const EXHAUSTIVE_LIMIT = 64;

export function validateDistinct(points: readonly (readonly number[])[], noun = "Points"): void {
  for (const [index, first] of firstCopies(points.map(String)).entries()) {
    if (first !== index) invalid(`${noun} ${first} and ${index} are equal.`);
  }
}

/** Three corners of a face of the hull and a fourth point in their plane, if there are any. */
export function crowdedFace(points: readonly Point3[]): number[] | undefined {
  const faces = incrementalHull3d(points);
  if (faces.length <= 2) return [0, 1, 2, 3];
  const corners = new Set(faces.flat());
  const others = [...points.keys()].filter((index) => !corners.has(index));
  for (const [a, b, c, d] of faces) {
    const fourth = d ?? others.find((index) => orient3d(points[a], points[b], points[c], points[index]) === 0);
    if (fourth !== undefined) return [a, b, c, fourth];
  }
}

/** The points are distinct, and no face's plane holds a fourth one. */
export function validateTriangularFaces(points: readonly Point3[]): void {
  validateDistinct(points);
  const four = crowdedFace(points);
  if (four) invalid(`Points ${four.sort((i, j) => i - j).join(", ")} all lie in the plane of one face of the hull.`);
}

/** Three of the points that are coplanar with `point`, if there are any. O(n³). */
export function coplanarWith(points: readonly Point3[], point: Point3): number[] | undefined {
  for (let c = 2; c < points.length; c++) {
    for (let b = 1; b < c; b++) {
      for (let a = 0; a < b; a++) if (orient3d(points[a], points[b], points[c], point) === 0) return [a, b, c];
    }
  }
}

/**
 * No four points are coplanar. No near-linear test of that is known, so a long input is refused only for four points
 * that the merge compares, which are all that its answer rests on. Generated inputs keep the promise by construction.
 */
export function validateNoFourCoplanar(points: readonly Point3[]): void {
  validateDistinct(points);
  const refuse = (four: number[]): never => invalid(`Points ${four.sort((i, j) => i - j).join(", ")} are coplanar.`);
  if (points.length > EXHAUSTIVE_LIMIT) {
    mergeHull3d(points, (a, b, c, d) => orient3d(a, b, c, d) || refuse([a, b, c, d].map((p) => points.indexOf(p))));
    return;
  }
  for (const [index, point] of points.entries()) {
    const three = coplanarWith(points.slice(0, index), point);
    if (three) refuse([...three, index]);
  }
}
