// The Delaunay triangulation by insertion in random order, in expected O(n log n).
import type { Point, Triangle } from "../library/types.ts";
import { legalize, splitEdge, splitFace } from "./legalize.ts";
import { type Face, Mesh } from "./mesh.ts";
import { encircles, sideOf } from "./outer-points.ts";

function randomOrder(n: number, random: () => number): number[] {
  const order: number[] = [];
  for (let i = 0; i < n; i++) {
    const j = Math.floor(random() * (i + 1));
    order.push(order[j] ?? i);
    order[j] = i;
  }
  return order;
}

/** The present face that holds p, found by descending the history: the successors of a face cover it. */
function locate(points: readonly Point[], root: Face, p: Point): Face {
  const holds = ({ corners }: Face): boolean =>
    sideOf(points, corners[0], corners[1], p) >= 0 &&
    sideOf(points, corners[1], corners[2], p) >= 0 &&
    sideOf(points, corners[2], corners[0], p) >= 0;
  let face = root;
  while (face.successors) face = face.successors.find(holds) as Face;
  return face;
}

/**
 * The points must be distinct. Every triangle is counter-clockwise.
 * Invariant: the mesh is a Delaunay triangulation of the three outer points and the points inserted so far.
 */
export function delaunayByInsertion(points: readonly Point[], random: () => number = Math.random): Triangle[] {
  const n = points.length;
  const mesh = new Mesh();
  const root = mesh.add([n, n + 1, n + 2]);
  for (const p of randomOrder(n, random)) {
    const face = locate(points, root, points[p]);
    const { corners } = face;
    const on = corners.findIndex((a, i) => sideOf(points, a, corners[(i + 1) % 3], points[p]) === 0);
    const rim = on < 0 ? splitFace(mesh, p, face) : splitEdge(mesh, p, corners[on], corners[(on + 1) % 3]);
    legalize(mesh, p, rim, (triangle) => encircles(points, triangle, points[p]));
  }
  return mesh.triangles().filter((corners) => Math.max(...corners) < n);
}
