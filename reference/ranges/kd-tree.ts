import type { Point, Rect } from "../library/types.ts";
import { contains } from "./boxes.ts";
import { ranksIn, sortedOn, splitAt } from "./orders.ts";

/**
 * A point, and a line through it that halves the points of the node's region. On the node's axis, every point of `low`
 * is at most the node's own and every point of `high` at least that: points on the line may be on either side.
 */
export interface KdNode {
  index: number;
  axis: number;
  low?: KdNode;
  high?: KdNode;
}

/** The 2-d tree: O(n log n) to build, O(n) memory, and O(√n + k) to list the k points in a rectangle. */
export class KdTree {
  readonly root?: KdNode;
  private readonly points: readonly Point[];

  constructor(points: readonly Point[]) {
    const orders = [sortedOn(points, 0), sortedOn(points, 1)];
    const ranks = orders.map(ranksIn);

    /** The same points twice: sorted on this node's axis, and sorted on its children's. */
    function grow(along: readonly number[], across: readonly number[], axis: number): KdNode | undefined {
      if (along.length === 0) return undefined;
      const middle = along.length >> 1;
      const index = along[middle];
      const [before, after] = splitAt(across.toSpliced(across.indexOf(index), 1), ranks[axis], ranks[axis][index]);
      const low = grow(before, along.slice(0, middle), 1 - axis);
      const high = grow(after, along.slice(middle + 1), 1 - axis);
      return { index, axis, low, high };
    }

    this.points = points;
    this.root = grow(orders[0], orders[1], 0);
  }

  query(rect: Rect): number[] {
    const found: number[] = [];
    const search = (node: KdNode | undefined): void => {
      if (!node) return;
      const point = this.points[node.index];
      const lowSideMet = rect[node.axis] <= point[node.axis];
      const highSideMet = point[node.axis] <= rect[node.axis + 2];
      if (lowSideMet && highSideMet && contains(rect, point)) found.push(node.index);
      if (lowSideMet) search(node.low);
      if (highSideMet) search(node.high);
    };
    search(this.root);
    return found;
  }
}
