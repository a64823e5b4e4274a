// The randomized incremental hull with a conflict graph. It knows its points only through their orientation, so it
// also serves points that have no integer coordinates: inverted sites, and the duals of half-spaces.
import { Face, type HalfEdge } from "./half-edges.ts";
import { SeenFaces } from "./seen-faces.ts";

/** Positive when point d lies on the side from which points a, b, c run counter-clockwise, zero in their plane. */
export type Orientation = (a: number, b: number, c: number, d: number) => number;

/** Four points that are not coplanar. */
export type Tetrahedron = readonly [number, number, number, number];

/** The two half-edges that join a horizon edge to the new point: `up` arrives there and `down` leaves. */
interface Spokes {
  up: HalfEdge;
  down: HalfEdge;
}

/**
 * Invariant: the faces that aren't removed bound the hull of the points inserted so far. No two of them are coplanar
 * and all their corners are strict. The conflict graph joins each face to each waiting point that sees it.
 */
export class ConflictHull {
  /** Every face ever made. */
  readonly created: Face[] = [];
  /** The number of edges that the conflict graph has ever had. */
  conflictCount = 0;
  private readonly orientation: Orientation;
  /** A face's number is its place in `created`. */
  private readonly seen: SeenFaces;
  /** For each point, the last face that it was tested against. */
  private readonly lastTested: Int32Array;

  /** Starts from a tetrahedron among the points 0 to count - 1. */
  constructor(count: number, [a, b, c, d]: Tetrahedron, orientation: Orientation) {
    this.orientation = orientation;
    this.seen = new SeenFaces(count);
    this.lastTested = new Int32Array(count).fill(-1);
    if (orientation(a, b, c, d) > 0) [a, b] = [b, a];
    this.created.push(new Face(a, b, c), new Face(b, a, d), new Face(c, b, d), new Face(a, c, d));
    const edges = this.created.flatMap((face) => face.edges());
    for (const edge of edges) {
      edge.twin = edges.find(({ from, to }) => from === edge.to && to === edge.from) as HalfEdge;
    }
    const everyPoint = [...this.lastTested.keys()];
    for (const number of this.created.keys()) this.findConflicts(number, everyPoint);
  }

  faces(): Face[] {
    return this.created.filter((face) => !face.removed);
  }

  /** Inserts every point, in random order. Expected O(n log n). */
  insertAll(): Face[] {
    const waiting = [...this.lastTested.keys()];
    while (waiting.length > 0) {
      const drawn = Math.floor(Math.random() * waiting.length);
      this.insert(waiting[drawn]);
      waiting[drawn] = waiting[waiting.length - 1];
      waiting.pop();
    }
    return this.faces();
  }

  /** A point that sees no face changes nothing. The dual of a half-space can see them all, and then none is left. */
  insert(point: number): void {
    const { created, seen } = this;
    const visible = seen.facesOf(point, (number) => !created[number].removed).map((number) => created[number]);
    if (visible.length === 0) return;
    for (const face of visible) face.removed = true;
    const spokes = horizonOf(visible).map((edge) => this.joinToPoint(edge, point));
    for (const [i, { up }] of spokes.entries()) stitch(up, spokes[(i + 1) % spokes.length].down);
    for (const face of visible) {
      seen.lose(face.conflicts);
      face.conflicts = [];
    }
  }

  private joinToPoint(horizon: HalfEdge, point: number): Spokes {
    const kept = horizon.twin;
    const [a, b, c] = kept.face.plane;
    // In the plane of the face that stays, the new triangle merges with it. Same plane, same conflicts.
    if (this.orientation(a, b, c, point) === 0) return { up: kept, down: kept.insertCorner(point) };

    const face = new Face(horizon.from, horizon.to, point);
    const number = this.created.push(face) - 1;
    face.edge.pairWith(kept);
    // Whoever sees the new face saw one of the two old faces at its horizon edge.
    this.findConflicts(number, horizon.face.conflicts);
    this.findConflicts(number, kept.face.conflicts);
    return { up: face.edge.next, down: face.edge.previous };
  }

  private findConflicts(number: number, candidates: readonly number[]): void {
    const { lastTested, orientation, seen } = this;
    const { plane, conflicts } = this.created[number];
    const [a, b, c] = plane;
    for (let at = 0; at < candidates.length; at++) {
      const point = candidates[at];
      if (point === c || lastTested[point] === number) continue;
      lastTested[point] = number;
      if (orientation(a, b, c, point) <= 0) continue;
      conflicts.push(point);
      seen.add(point, number);
      this.conflictCount++;
    }
  }
}

/** The half-edges of the visible faces whose twins stay, in order round the hole. */
function horizonOf(visible: readonly Face[]): HalfEdge[] {
  const leaving = new Map<number, HalfEdge>();
  for (const face of visible) {
    for (const edge of face.edges()) if (!edge.twin.face.removed) leaving.set(edge.from, edge);
  }
  const horizon = [...leaving.values()];
  for (let i = 1; i < horizon.length; i++) horizon[i] = leaving.get(horizon[i - 1].to) as HalfEdge;
  return horizon;
}

/** Closes the gap between two spokes at one corner of the horizon. Merged faces can swallow that corner. */
function stitch(up: HalfEdge, down: HalfEdge): void {
  if (up.face === down.face) {
    // Both triangles merged with one face, and the corner is now inside it.
    up.removeCorner();
    down.removeCorner();
  } else if (up.previous.twin === down.next) {
    // They merged with two neighbours, whose common edge now runs through the corner and on to the new point.
    down.next.removeCorner();
    up.removeCorner();
    down.pairWith(up.previous);
  } else up.pairWith(down);
}
