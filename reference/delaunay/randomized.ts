// The Delaunay triangulation by insertion in random order, in expected O(n log n).
import type { Point, Triangle } from "../library/types.ts";
import { type Edge, legalize, splitEdge, splitFace } from "./legalize.ts";
import { type Face, Mesh } from "./mesh.ts";
import { encircles, sideOf } from "./outer-points.ts";

/**
 * The points must be distinct. Every triangle is counter-clockwise.
 * Invariant: the mesh is a Delaunay triangulation of the three outer points and the points inserted so far.
 */
export function delaunayByInsertion(points: readonly Point[], random: () => number = Math.random): Triangle[] {
  const n = points.length;
  const mesh = new Mesh();
  const outerTriangle = mesh.add([n, n + 1, n + 2]);
  for (const p of randomOrder(n, random)) {
    const face = locate(points, outerTriangle, p);
    const suspects = split(points, mesh, face, p);
    legalize(mesh, p, suspects, (triangle) => encircles(points, triangle, points[p]));
  }
  return mesh.triangles().filter((corners) => Math.max(...corners) < n);
}

/** The numbers 0, …, n - 1 in an order of which each is equally likely. */
function randomOrder(n: number, random: () => number): number[] {
  const order: number[] = [];
  for (let i = 0; i < n; i++) {
    const j = Math.floor(random() * (i + 1));
    order.push(order[j] ?? i);
    order[j] = i;
  }
  return order;
}

/** The present face that holds p, found by descending the history DAG: the successors of a face cover it. */
function locate(points: readonly Point[], root: Face, p: number): Face {
  const holdsP = ({ corners }: Face): boolean =>
    sideOf(points, corners[0], corners[1], points[p]) >= 0 &&
    sideOf(points, corners[1], corners[2], points[p]) >= 0 &&
    sideOf(points, corners[2], corners[0], points[p]) >= 0;
  let face = root;
  while (face.successors) face = face.successors.find(holdsP) as Face;
  return face;
}

/**
 * Splits the face into three, or, if p is on one of its edges, the two faces at that edge into four.
 * Returns the edges opposite p, which are the only ones that may now be illegal.
 */
function split(points: readonly Point[], mesh: Mesh, face: Face, p: number): Edge[] {
  for (let i = 0; i < 3; i++) {
    const [a, b] = [face.corners[i], face.corners[(i + 1) % 3]];
    if (sideOf(points, a, b, points[p]) === 0) return splitEdge(mesh, p, a, b);
  }
  return splitFace(mesh, p, face);
}

// @budgetFactor 2: an earlier release doubled all the steps of a reference built on this, and budgets must not fall.
