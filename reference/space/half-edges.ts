// The faces of a polyhedron as rings of half-edges, counter-clockwise from outside.
import type { Triangle } from "../library/types.ts";

export class HalfEdge {
  readonly from: number;
  readonly face: Face;
  next: HalfEdge = this;
  previous: HalfEdge = this;
  /** The same edge the other way round, in the neighbouring face. */
  twin: HalfEdge = this;

  constructor(from: number, face: Face) {
    this.from = from;
    this.face = face;
  }

  get to(): number {
    return this.next.from;
  }

  /** Makes this half-edge end at a new corner of its face, and returns the one that leaves that corner. */
  insertCorner(corner: number): HalfEdge {
    const added = new HalfEdge(corner, this.face);
    added.previous = this;
    added.next = this.next;
    this.next.previous = added;
    this.next = added;
    return added;
  }

  /** Takes this half-edge, and the corner that it leaves, out of its face. */
  removeCorner(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
    this.face.edge = this.previous;
  }

  pairWith(twin: HalfEdge): void {
    this.twin = twin;
    twin.twin = this;
  }
}

export class Face {
  /** The triangle that the face began as. It fixes the plane and its outer side, however the face grows. */
  readonly plane: Triangle;
  edge: HalfEdge;
  /** The points outside the plane that are still to be inserted. */
  conflicts: number[] = [];
  removed = false;

  /** A triangle, whose `edge` runs from a to b. */
  constructor(a: number, b: number, c: number) {
    this.plane = [a, b, c];
    this.edge = new HalfEdge(a, this);
    this.edge.insertCorner(b).insertCorner(c);
  }

  edges(): HalfEdge[] {
    const edges = [this.edge];
    for (let edge = this.edge.next; edge !== this.edge; edge = edge.next) edges.push(edge);
    return edges;
  }

  corners(): number[] {
    return this.edges().map((edge) => edge.from);
  }
}
