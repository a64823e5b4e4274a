// The Delaunay triangulation by insertion in random order, in expected O(n log n).
import type { Point, Triangle } from "../library/types.ts";
import { FlatPoints } from "./flat-points.ts";
import { History } from "./history.ts";

function randomOrder(n: number, random: () => number): number[] {
  const order: number[] = [];
  for (let i = 0; i < n; i++) {
    const j = Math.floor(random() * (i + 1));
    order.push(order[j] ?? i);
    order[j] = i;
  }
  return order;
}

// Face f has the half-edges 3f, 3f + 1 and 3f + 2, counter-clockwise.
const faceOf = (edge: number): number => Math.floor(edge / 3);
const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

/** The twin of an edge of the outer triangle. */
const NONE = -1;

/** Invariant: the faces are a Delaunay triangulation of the three outer points and the points inserted so far. */
class Triangulation {
  private readonly points: FlatPoints;
  private readonly history: History;
  /** For each half-edge, the point that it leaves, and the same edge in the face beyond. */
  private readonly origins: Int32Array;
  private readonly twins: Int32Array;
  private faceCount = 1;

  constructor(points: FlatPoints) {
    const n = points.count;
    this.points = points;
    this.history = new History(points);
    this.origins = new Int32Array(3 * (2 * n + 1));
    this.twins = new Int32Array(this.origins.length).fill(NONE);
    this.origins.set([n, n + 1, n + 2]);
  }

  /** Invariant: every illegal edge lies opposite p in a suspect face. A flip makes an edge at p, which is final. */
  insert(p: number): void {
    const suspects = this.split(this.history.locate(p), p);
    for (let face = suspects.pop(); face !== undefined; face = suspects.pop()) {
      if (this.isIllegal(face)) suspects.push(face, this.flip(face));
    }
  }

  /** The faces that have no outer corner, with their points under the given names. */
  triangles(names: readonly number[]): Triangle[] {
    const { origins } = this;
    const triangles: Triangle[] = [];
    for (let edge = 0; edge < origins.length; edge += 3) {
      if (Math.max(origins[edge], origins[edge + 1], origins[edge + 2]) >= names.length) continue;
      triangles.push([names[origins[edge]], names[origins[edge + 1]], names[origins[edge + 2]]]);
    }
    return triangles;
  }

  /**
   * Joins p to the corners of its face, and returns the three new faces. If p is on an edge, one of them is flat.
   * That edge is a chord of the circle beyond it, so it is illegal, and its flip splits the face beyond in two.
   */
  private split(face: number, p: number): number[] {
    const { origins, twins } = this;
    const [a, b, c] = [origins[3 * face], origins[3 * face + 1], origins[3 * face + 2]];
    const [pab, pbc, pca] = [face, this.faceCount++, this.faceCount++];
    this.setFace(pca, p, c, a, twins[3 * face + 2]);
    this.setFace(pbc, p, b, c, twins[3 * face + 1]);
    this.setFace(pab, p, a, b, twins[3 * face]);
    this.pair(3 * pab + 2, 3 * pbc);
    this.pair(3 * pbc + 2, 3 * pca);
    this.pair(3 * pca + 2, 3 * pab);
    this.history.recordSplit(p, a, b, c, pab, pbc, pca);
    return [pab, pbc, pca];
  }

  /** Whether, for the face pab, p is strictly inside the circle of the face baq beyond it. */
  private isIllegal(face: number): boolean {
    const { points, origins } = this;
    const ba = this.twins[3 * face + 1];
    if (ba === NONE) return false;
    return points.encircle(origins[3 * face + 2], origins[3 * face + 1], origins[next(next(ba))], origins[3 * face]);
  }

  /** Turns the face pab into paq, and the face baq beyond it into pqb, which it returns. */
  private flip(face: number): number {
    const { origins, twins } = this;
    const aq = next(twins[3 * face + 1]);
    const qb = next(aq);
    const beyond = faceOf(aq);
    const [p, a, q, b] = [origins[3 * face], origins[aq], origins[qb], origins[3 * face + 2]];
    const [qa, bq, pb] = [twins[aq], twins[qb], twins[3 * face + 2]];
    this.setFace(face, p, a, q, qa);
    this.setFace(beyond, p, q, b, bq);
    this.pair(3 * face + 2, 3 * beyond);
    this.pair(3 * beyond + 2, pb);
    this.history.recordFlip(p, q, beyond, face);
    return beyond;
  }

  /** The new point always comes first, so the edge opposite it is the face's second. `ba` is that edge's twin. */
  private setFace(face: number, p: number, a: number, b: number, ba: number): void {
    this.origins[3 * face] = p;
    this.origins[3 * face + 1] = a;
    this.origins[3 * face + 2] = b;
    this.pair(3 * face + 1, ba);
  }

  private pair(edge: number, twin: number): void {
    this.twins[edge] = twin;
    if (twin !== NONE) this.twins[twin] = edge;
  }
}

/** The points must be distinct. Every triangle is counter-clockwise. */
export function delaunayByInsertion(points: readonly Point[], random: () => number = Math.random): Triangle[] {
  const order = randomOrder(points.length, random);
  // Numbered in the order of insertion, the first points, which every search passes, lie together in memory.
  const triangulation = new Triangulation(new FlatPoints(order.map((index) => points[index])));
  for (let p = 0; p < order.length; p++) triangulation.insert(p);
  return triangulation.triangles(order);
}
