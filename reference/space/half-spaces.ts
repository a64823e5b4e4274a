// The intersection of upper and lower half-spaces, through the hull of their duals.
import { orient3d } from "../library/predicates.ts";
import type { Point3 } from "../library/types.ts";
import { ConflictHull, type Orientation } from "./conflict-hull.ts";
import { type Plane, upperEnvelope } from "./envelope.ts";
import type { Face } from "./half-edges.ts";
import { orientationOf } from "./incremental-hull.ts";
import { scaled } from "./vectors.ts";

/** The points on the plane and above it, or on it and below. */
export interface HalfSpace {
  plane: Plane;
  side: "above" | "below";
}

export interface Intersection {
  kind: "empty" | "bounded" | "unbounded";
  /** The half-spaces whose planes meet the intersection in a piece with area, with one of any equal half-spaces. */
  faces: number[];
}

/** With coefficients up to 10^7, planes meet within 10^23 of the origin. */
const FAR = 1e30;

/** A tetrahedron so large that only an unbounded intersection touches it. */
const CAGE: readonly HalfSpace[] = [
  { plane: [1, 0, -FAR], side: "above" },
  { plane: [0, 1, -FAR], side: "above" },
  { plane: [-1, -1, -FAR], side: "above" },
  { plane: [0, 0, FAR], side: "below" },
];

export const signOf = (side: HalfSpace["side"]): number => (side === "above" ? 1 : -1);

/** The half-spaces that carry a face of the intersection of all those on one side. */
function envelopeOf(halfSpaces: readonly HalfSpace[], side: HalfSpace["side"]): number[] {
  const own = [...halfSpaces.keys()].filter((index) => halfSpaces[index].side === side);
  // A lower envelope is an upper one in a mirror.
  const planes = own.map((index) => scaled(halfSpaces[index].plane, signOf(side)));
  return upperEnvelope(planes).map((at) => own[at]);
}

/**
 * Treats a half-space as the vector ±(a, b, c, 1). Then three half-spaces make a face of the dual hull when their
 * planes meet in a corner of the intersection, and a fourth sees that face when it cuts the corner off. The test is
 * the determinant of four such vectors, so no inner point is needed.
 *
 * Ties are broken as if each half-space had grown by a tiny ε, with c ∓ ε for c. Then no intersection is flat: a
 * point, a segment or a polygon swells to a thin solid, and what was empty stays empty.
 */
function grownOrientation(halfSpaces: readonly HalfSpace[]): Orientation {
  const duals = halfSpaces.map(({ plane }) => plane);
  const signs = halfSpaces.map(({ side }) => signOf(side));
  const growth = duals.map(([a, b], index): Point3 => [a, b, -signs[index]]);
  return (p, q, r, s) => {
    const turn =
      orient3d(duals[p], duals[q], duals[r], duals[s]) || orient3d(growth[p], growth[q], growth[r], growth[s]);
    return turn * signs[p] * signs[q] * signs[r] * signs[s];
  };
}

/**
 * For each half-space, how many edges of its face keep a length as ε shrinks to nothing. An edge of the dual hull
 * stands for an edge of the intersection, whose two ends become one when the dual faces beside it are coplanar.
 */
function countLastingEdges(halfSpaces: readonly HalfSpace[], dualFaces: readonly Face[]): number[] {
  const orientation = orientationOf(halfSpaces.map(({ plane }) => plane));
  const counts = halfSpaces.map(() => 0);
  for (const face of dualFaces) {
    const [p, q, r] = face.plane;
    for (const edge of face.edges()) if (orientation(p, q, r, edge.twin.next.to) !== 0) counts[edge.from]++;
  }
  return counts;
}

/** Finds the two envelopes, then what lies between them. Expected O(n log n). */
export function intersectHalfSpaces(halfSpaces: readonly HalfSpace[]): Intersection {
  const candidates = [...envelopeOf(halfSpaces, "above"), ...envelopeOf(halfSpaces, "below")];
  const caged = [...CAGE, ...candidates.map((index) => halfSpaces[index])];
  const dualFaces = new ConflictHull(caged.length, [0, 1, 2, 3], grownOrientation(caged)).insertAll();
  if (dualFaces.length === 0) return { kind: "empty", faces: [] };

  const touchesCage = dualFaces.some((face) => face.corners().some((corner) => corner < CAGE.length));
  // A convex polygon has area when three of its edges have length.
  const lastingEdges = countLastingEdges(caged, dualFaces);
  const faces = candidates.filter((_, at) => lastingEdges[CAGE.length + at] >= 3);
  return { kind: touchesCage ? "unbounded" : "bounded", faces };
}
