// The trapezoids of a map, and the DAG that finds the one at a given place.
import type { Point } from "../library/types.ts";
import { compareXY } from "../plane.ts";
import { type Span, sideOf } from "./spans.ts";

/** A side is null where the trapezoid is unbounded. */
export class Trapezoid {
  readonly top: Span | null;
  readonly bottom: Span | null;
  /** The endpoints whose walls are its left and right sides. */
  readonly leftp: Point | null;
  rightp: Point | null = null;
  /** Across a wall, the upper neighbour has the same top and the lower one the same bottom. */
  upperLeft: Trapezoid | null = null;
  lowerLeft: Trapezoid | null = null;
  upperRight: Trapezoid | null = null;
  lowerRight: Trapezoid | null = null;
  readonly leaf: Node = { content: { kind: "leaf", trapezoid: this } };

  constructor(top: Span | null, bottom: Span | null, leftp: Point | null) {
    this.top = top;
    this.bottom = bottom;
    this.leftp = leftp;
  }
}

export type Content =
  | { kind: "leaf"; trapezoid: Trapezoid }
  | { kind: "x"; point: Point; left: Node; right: Node }
  | { kind: "y"; span: Span; above: Node; below: Node };

/** A leaf becomes an inner node by changing its content, so its parents, of which it may have many, needn't know. */
export interface Node {
  content: Content;
}

/** A place in the plane, known by its answers to the DAG's two questions. */
export interface Probe {
  isRightOf(point: Point): boolean;
  isAbove(span: Span): boolean;
}

/** The point q in the sheared plane. An endpoint is right of its own wall, and a point on a segment is below it. */
export const sheared = (q: Point): Probe => ({
  isRightOf: (point) => compareXY(q, point) >= 0,
  isAbove: (span) => sideOf(span, q) > 0,
});

/** The point (x + δ², y - δ), with δ² still far larger than the shear. It lies on no wall and on no segment. */
export const nudged = (q: Point): Probe => ({
  isRightOf: (point) => q[0] >= point[0],
  isAbove: (span) => sideOf(span, q) > 0,
});

/** A point of a new segment, just after its left end. If another segment starts there too, the right end decides. */
export const startOf = ({ left, right }: Span): Probe => ({
  isRightOf: (point) => compareXY(left, point) >= 0,
  isAbove: (span) => (sideOf(span, left) || sideOf(span, right)) > 0,
});

/** The trapezoid that holds the probe, and the inner nodes on the way to it. */
export function search(root: Node, probe: Probe): { trapezoid: Trapezoid; path: Node[] } {
  const path: Node[] = [];
  for (let node = root; ; ) {
    const { content } = node;
    if (content.kind === "leaf") return { trapezoid: content.trapezoid, path };
    path.push(node);
    if (content.kind === "x") node = probe.isRightOf(content.point) ? content.right : content.left;
    else node = probe.isAbove(content.span) ? content.above : content.below;
  }
}

/** Left before right, and above before below. */
export function childrenOf({ content }: Node): Node[] {
  if (content.kind === "leaf") return [];
  return content.kind === "x" ? [content.left, content.right] : [content.above, content.below];
}

/** Every node once. */
export function nodesOf(root: Node): Set<Node> {
  const nodes = new Set([root]);
  for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child);
  return nodes;
}
