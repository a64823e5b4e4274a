// The trapezoidal map of segments that meet only at shared endpoints, by randomised incremental construction.
import type { Point, Segment } from "../library/types.ts";
import { compareXY, samePoint } from "../plane.ts";
import { randomOrder } from "./random-order.ts";
import { type Content, type Node, search, startOf, Trapezoid } from "./search-dag.ts";
import { type Span, sideOf, spanOf } from "./spans.ts";

/** A trapezoid as plain data, with the indices of its segments. */
export interface Sides {
  top: number | null;
  bottom: number | null;
  leftp: Point | null;
  rightp: Point | null;
}

export function sidesOf({ top, bottom, leftp, rightp }: Trapezoid): Sides {
  return { top: top?.index ?? null, bottom: bottom?.index ?? null, leftp, rightp };
}

/** The trapezoid that a new segment enters when it leaves this one, or null if it ends here. */
export function nextAlong(span: Span, { rightp, upperRight, lowerRight }: Trapezoid): Trapezoid | null {
  if (rightp === null || compareXY(span.right, rightp) <= 0) return null;
  return sideOf(span, rightp) > 0 ? lowerRight : upperRight;
}

function joinAlongTop(left: Trapezoid | null, right: Trapezoid | null): void {
  if (left) left.upperRight = right;
  if (right) right.upperLeft = left;
}

function joinAlongBottom(left: Trapezoid | null, right: Trapezoid | null): void {
  if (left) left.lowerRight = right;
  if (right) right.lowerLeft = left;
}

/** The two trapezoids that are open above and below the segment being inserted. */
interface Pair {
  upper: Trapezoid;
  lower: Trapezoid;
}

/** Invariant: `trapezoids` is the map of the segments inserted so far, and they are the leaves under `root`. */
export class TrapezoidalMap {
  readonly trapezoids = new Set<Trapezoid>();
  readonly root: Node = this.open(null, null, null).leaf;

  /** The trapezoids that a new segment would cross, from left to right. One search, then O(1) for each. */
  follow(span: Span): Trapezoid[] {
    const crossed: Trapezoid[] = [];
    let next: Trapezoid | null = search(this.root, startOf(span)).trapezoid;
    for (; next; next = nextAlong(span, next)) crossed.push(next);
    return crossed;
  }

  /** Replaces the trapezoids that the segment crosses, and their leaves. */
  insert(span: Span): void {
    const crossed = this.follow(span);
    const [first, last] = [crossed[0], crossed[crossed.length - 1]];
    const pair = { upper: this.open(first.top, span, span.left), lower: this.open(span, first.bottom, span.left) };
    const before = this.begin(span, first, pair);
    crossed.forEach((old, at) => {
      if (at > 0) this.passWall(span, crossed[at - 1], old, pair);
      const after = old === last ? this.end(span, last, pair) : null;
      let content: Content = { kind: "y", span, above: pair.upper.leaf, below: pair.lower.leaf };
      if (after) content = { kind: "x", point: span.right, left: { content }, right: after.leaf };
      if (before && old === first) content = { kind: "x", point: span.left, left: before.leaf, right: { content } };
      old.leaf.content = content;
      this.trapezoids.delete(old);
    });
  }

  /** A new trapezoid, still without a right side. */
  private open(top: Span | null, bottom: Span | null, leftp: Point | null): Trapezoid {
    const trapezoid = new Trapezoid(top, bottom, leftp);
    this.trapezoids.add(trapezoid);
    return trapezoid;
  }

  /** Links the pair to what lies on its left. If the left end is a new point, its wall cuts off a piece: the result. */
  private begin({ left }: Span, first: Trapezoid, { upper, lower }: Pair): Trapezoid | null {
    const piece = first.leftp && samePoint(first.leftp, left) ? null : this.open(first.top, first.bottom, first.leftp);
    joinAlongTop(first.upperLeft, piece ?? upper);
    joinAlongBottom(first.lowerLeft, piece ?? lower);
    if (piece) {
      piece.rightp = left;
      joinAlongTop(piece, upper);
      joinAlongBottom(piece, lower);
    }
    return piece;
  }

  /** The segment cuts the wall between two trapezoids. The part with the wall's point stays, and the other goes. */
  private passWall(span: Span, from: Trapezoid, to: Trapezoid, pair: Pair): void {
    const point = from.rightp as Point;
    if (sideOf(span, point) > 0) {
      const closed = pair.upper;
      closed.rightp = point;
      pair.upper = this.open(to.top, span, point);
      joinAlongTop(closed, from.upperRight);
      joinAlongTop(to.upperLeft, pair.upper);
      joinAlongBottom(closed, pair.upper);
    } else {
      const closed = pair.lower;
      closed.rightp = point;
      pair.lower = this.open(span, to.bottom, point);
      joinAlongBottom(closed, from.lowerRight);
      joinAlongBottom(to.lowerLeft, pair.lower);
      joinAlongTop(closed, pair.lower);
    }
  }

  /** Closes the pair at the right end: the mirror image of `begin`. */
  private end({ right }: Span, last: Trapezoid, { upper, lower }: Pair): Trapezoid | null {
    upper.rightp = right;
    lower.rightp = right;
    const piece = last.rightp && samePoint(last.rightp, right) ? null : this.open(last.top, last.bottom, right);
    joinAlongTop(piece ?? upper, last.upperRight);
    joinAlongBottom(piece ?? lower, last.lowerRight);
    if (piece) {
      piece.rightp = last.rightp;
      joinAlongTop(upper, piece);
      joinAlongBottom(lower, piece);
    }
    return piece;
  }
}

/** In a random order this takes expected O(n log n), the DAG has expected size O(n), and a search takes O(log n). */
export function buildMap(segments: readonly Segment[], order = randomOrder(segments.length)): TrapezoidalMap {
  const map = new TrapezoidalMap();
  for (const index of order) map.insert(spanOf(segments[index], index));
  return map;
}
