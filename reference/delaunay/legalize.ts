// Inserts a point into a Delaunay triangulation and flips edges until it is one again, in O(1 + flips).
import { inCircle, orient2d } from "../library/predicates.ts";
import type { Point, Triangle } from "../library/types.ts";
import { type Face, Mesh, thirdCorner } from "./mesh.ts";

export type Edge = [number, number];

/** Joins p to the corners of the face that it lies in, and returns the edges opposite p, with p on their left. */
export function splitFace(mesh: Mesh, p: number, face: Face): Edge[] {
  const rim = face.corners.map((corner, i): Edge => [corner, face.corners[(i + 1) % 3]]);
  return fillStar(mesh, p, [face], rim);
}

/** The same for p on the edge ab, which has two faces, or one on the hull. */
export function splitEdge(mesh: Mesh, p: number, a: number, b: number): Edge[] {
  const faces: Face[] = [];
  const rim: Edge[] = [];
  for (const from of [a, b]) {
    const to = a + b - from;
    const face = mesh.leftOf(from, to);
    if (!face) continue;
    const apex = thirdCorner(face, a, b);
    faces.push(face);
    rim.push([to, apex], [apex, from]);
  }
  return fillStar(mesh, p, faces, rim);
}

function fillStar(mesh: Mesh, p: number, faces: readonly Face[], rim: Edge[]): Edge[] {
  mesh.replace(
    faces,
    rim.map(([a, b]) => [p, a, b]),
  );
  return rim;
}

/**
 * Flips the illegal edges and returns them. `holdsP` tells whether p is strictly inside a triangle's circle.
 * Invariant: every illegal edge is a suspect, and lies opposite p. A flip makes an edge at p, which is final.
 */
export function legalize(mesh: Mesh, p: number, suspects: Edge[], holdsP: (corners: Triangle) => boolean): Edge[] {
  const flipped: Edge[] = [];
  for (let edge = suspects.pop(); edge; edge = suspects.pop()) {
    const [a, b] = edge;
    const beyond = mesh.leftOf(b, a);
    if (!beyond || !holdsP(beyond.corners)) continue;
    const apex = thirdCorner(beyond, a, b);
    const exposed: Edge[] = [
      [a, apex],
      [apex, b],
    ];
    suspects.push(...fillStar(mesh, p, [mesh.leftOf(a, b) as Face, beyond], exposed));
    flipped.push(edge);
  }
  return flipped;
}

/** A given Delaunay triangulation that takes more points. */
export class GrowingTriangulation {
  readonly points: Point[];
  readonly mesh = new Mesh();

  constructor(points: readonly Point[], triangles: readonly Triangle[]) {
    this.points = [...points];
    for (const [a, b, c] of triangles) {
      this.mesh.add(orient2d(points[a], points[b], points[c]) > 0 ? [a, b, c] : [a, c, b]);
    }
  }

  /** The face with these corners, in any order. */
  faceWith([a, b, c]: readonly number[]): Face | undefined {
    return [this.mesh.leftOf(a, b), this.mesh.leftOf(b, a)].find((face) => face && thirdCorner(face, a, b) === c);
  }

  /** Inserts a point inside the triangle or the edge with the corners `at`, and returns the edges flipped away. */
  insert(point: Point, at: readonly number[]): Edge[] {
    const { points, mesh } = this;
    const p = points.push(point) - 1;
    const rim = at.length === 2 ? splitEdge(mesh, p, at[0], at[1]) : splitFace(mesh, p, this.faceWith(at) as Face);
    return legalize(mesh, p, rim, ([a, b, c]) => inCircle(points[a], points[b], points[c], point) > 0);
  }
}
