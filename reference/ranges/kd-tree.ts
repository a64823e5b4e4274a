import { column, orderOf, permuted } from "../flat.ts";
import type { Point, Rect } from "../library/types.ts";
import { contains } from "./boxes.ts";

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

/**
 * The indices in the order of the tree: the root in the middle, its low side before it and its high side after it, each
 * arranged in the same way. Sorts once on each axis, and is linear on each level.
 */
function arrange(xs: Float64Array, ys: Float64Array): Int32Array {
  const orders = [orderOf(xs), orderOf(ys)];
  const ranks = orders.map(ranksIn);
  const dealt = new Int32Array(xs.length);

  /** Invariant: between `from` and `to` both orders hold the same points, each sorted on its own axis. */
  function halve(from: number, to: number, axis: number): void {
    if (to - from < 2) return;
    const middle = (from + to) >> 1;
    const median = orders[axis][middle];
    const across = orders[1 - axis];
    const rank = ranks[axis];
    let low = from;
    let high = middle + 1;
    for (let at = from; at < to; at++) {
      const index = across[at];
      if (index !== median) dealt[rank[index] < rank[median] ? low++ : high++] = index;
    }
    dealt[middle] = median;
    for (let at = from; at < to; at++) across[at] = dealt[at];
    halve(from, middle, 1 - axis);
    halve(middle + 1, to, 1 - axis);
  }

  halve(0, xs.length, 0);
  return orders[0];
}

/** The inverse of an order: where each index stands in it. */
function ranksIn(order: Int32Array): Int32Array {
  const ranks = new Int32Array(order.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}

/**
 * The 2-d tree: O(n log n) to build, O(n) memory, and O(√n + k) to list the k points in a rectangle.
 * It needs no links. A subtree is a run of places in three arrays, and its root is the middle one.
 */
export class KdTree {
  private readonly indices: Int32Array;
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;
  private linked?: KdNode;

  constructor(points: readonly Point[]) {
    const [xs, ys] = [column(points, 0), column(points, 1)];
    this.indices = arrange(xs, ys);
    this.xs = permuted(xs, this.indices);
    this.ys = permuted(ys, this.indices);
  }

  /** The same tree as linked nodes, which are made on first use. */
  get root(): KdNode | undefined {
    const link = (from: number, to: number, axis: number): KdNode | undefined => {
      if (from === to) return undefined;
      const middle = (from + to) >> 1;
      const [low, high] = [link(from, middle, 1 - axis), link(middle + 1, to, 1 - axis)];
      return { index: this.indices[middle], axis, low, high };
    };
    this.linked ??= link(0, this.indices.length, 0);
    return this.linked;
  }

  query(rect: Rect): number[] {
    const { indices, xs, ys } = this;
    const found: number[] = [];
    const search = (from: number, to: number, axis: number): void => {
      if (from === to) return;
      const middle = (from + to) >> 1;
      const line = axis === 0 ? xs[middle] : ys[middle];
      const lowSideMet = rect[axis] <= line;
      const highSideMet = line <= rect[axis + 2];
      if (lowSideMet && highSideMet && contains(rect, [xs[middle], ys[middle]])) found.push(indices[middle]);
      if (lowSideMet) search(from, middle, 1 - axis);
      if (highSideMet) search(middle + 1, to, 1 - axis);
    };
    search(0, indices.length, 0);
    return found;
  }
}

// @budgetFactor 1.15: this takes fewer steps than it did in an earlier release, and budgets must not fall.
