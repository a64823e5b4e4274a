import { orient3d } from "../library/predicates.ts";
import type { Point3, Triangle } from "../library/types.ts";
import { Surface } from "./surface.ts";
import { compareXYZ, shadowTurn } from "./vectors.ts";

type Edge = [from: number, to: number];

/** An edge of the hull: one step of gift wrapping in the plane, among the points' shadows. */
function firstEdge(points: readonly Point3[]): Edge {
  let a = 0;
  for (let i = 1; i < points.length; i++) if (compareXYZ(points[i], points[a]) < 0) a = i;
  let b = a === 0 ? 1 : 0;
  for (let i = 0; i < points.length; i++) if (shadowTurn(points[a], points[b], points[i]) < 0) b = i;
  return [a, b];
}

/**
 * The third corner of the face with the hull edge from a to b. Seen along that edge, the points fill an angle of less
 * than a half-turn, so "lies outside the plane through" orders them, and one pass finds the outermost.
 */
function pivot(points: readonly Point3[], a: number, b: number): number {
  let c = -1;
  for (let i = 0; i < points.length; i++) {
    if (i === a || i === b) continue;
    if (c < 0 || orient3d(points[a], points[b], points[c], points[i]) > 0) c = i;
  }
  return c;
}

/**
 * The faces of the hull of four or more distinct points, where no face's plane holds a fourth point. O(nF).
 *
 * Invariant: every triangle found is a face, and each edge with a face on one side only waits in `open`.
 */
export function giftWrapping3d(points: readonly Point3[]): Triangle[] {
  const surface = new Surface(points.length);
  const open = [firstEdge(points)];
  for (let edge = open.pop(); edge; edge = open.pop()) {
    const [a, b] = edge;
    if (surface.has(a, b)) continue;
    const c = pivot(points, a, b);
    surface.add(a, b, c);
    open.push([b, a], [c, b], [a, c]);
  }
  return surface.triangles();
}
