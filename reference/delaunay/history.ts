// Every triangle that there has ever been, as a DAG. A dead triangle needs no corners: it keeps only the line that
// separates its successors. A living one is a leaf, and names its face in the mesh.
// No built-in reference uses this. It stays for authors' problems that import it; randomized.ts has the textbook's DAG.
import { doubled } from "../flat.ts";
import type { FlatPoints } from "./flat-points.ts";

/** A node is four numbers: the line from one point to another, and the nodes on its two sides. */
const FROM = 0;
const TO = 1;
const LEFT = 2;
const RIGHT = 3;
const NODE_SIZE = 4;

/** A leaf has this for `FROM`, and its face for `TO`. */
const LEAF = -1;

/** How many searches set out together. */
const BATCH = 32;

/** Invariant: a search that reaches a triangle's node is for a point in that closed triangle. */
export class History {
  private readonly points: FlatPoints;
  /** Each face's leaf. */
  private readonly leaves: Int32Array;
  /** The node that the search for each point has come to. */
  private readonly reached: Int32Array;
  private nodes: Int32Array;
  private used = 0;

  /** Face 0 is the outer triangle. */
  constructor(points: FlatPoints) {
    this.points = points;
    // A point makes nine triangles on average, and its split takes two more nodes.
    this.nodes = new Int32Array(NODE_SIZE * (12 * points.count + 1));
    this.leaves = new Int32Array(2 * points.count + 1);
    this.reached = new Int32Array(points.count);
    this.addLeaf(0);
  }

  /** The face that holds point p. Ask for the points in their order. */
  locate(p: number): number {
    if (p % BATCH === 0) this.descend(p, Math.min(p + BATCH, this.points.count));
    else this.descend(p, p + 1);
    return this.nodes[this.reached[p] + TO];
  }

  /**
   * Takes the searches for a run of points down to their leaves, a level at a time. A search mostly waits for memory,
   * and this way they wait together. None of it is wasted: if a leaf dies first, the search goes on from there.
   */
  private descend(first: number, end: number): void {
    const { nodes, points, reached } = this;
    for (let isMoving = true; isMoving; ) {
      isMoving = false;
      for (let p = first; p < end; p++) {
        const node = reached[p];
        if (nodes[node + FROM] === LEAF) continue;
        const isRight = points.isRightOf(nodes[node + FROM], nodes[node + TO], p);
        reached[p] = nodes[node + LEFT + +isRight];
        isMoving = true;
      }
    }
  }

  /** The triangle abc, which was the face `pab`, has been split at p. Three successors take two lines in a row. */
  recordSplit(p: number, a: number, b: number, c: number, pab: number, pbc: number, pca: number): void {
    const dead = this.leaves[pab];
    const opposite = this.addLeaf(pbc);
    const left = this.fork(this.addNode(), b, p, this.addLeaf(pab), opposite);
    const right = this.fork(this.addNode(), p, c, this.addLeaf(pca), opposite);
    this.fork(dead, p, a, left, right);
  }

  /** Two faces have flipped their common edge, and now lie left and right of the one from p to q. */
  recordFlip(p: number, q: number, leftFace: number, rightFace: number): void {
    const dead = this.leaves[leftFace];
    const alsoDead = this.leaves[rightFace];
    const left = this.addLeaf(leftFace);
    const right = this.addLeaf(rightFace);
    this.fork(dead, p, q, left, right);
    this.fork(alsoDead, p, q, left, right);
  }

  private addNode(): number {
    if (this.used === this.nodes.length) this.nodes = doubled(this.nodes);
    this.used += NODE_SIZE;
    return this.used - NODE_SIZE;
  }

  private addLeaf(face: number): number {
    const node = this.addNode();
    this.nodes[node + FROM] = LEAF;
    this.nodes[node + TO] = face;
    this.leaves[face] = node;
    return node;
  }

  private fork(node: number, from: number, to: number, left: number, right: number): number {
    const { nodes } = this;
    nodes[node + FROM] = from;
    nodes[node + TO] = to;
    nodes[node + LEFT] = left;
    nodes[node + RIGHT] = right;
    return node;
  }
}
