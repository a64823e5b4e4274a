import type { Box, Coordinates } from "./boxes.ts";
import { ranksIn, runOf, sortedOn, splitAt } from "./orders.ts";

/** On the last axis, the points' coordinates in ascending order. On any other, a balanced tree. */
type Tree = number[] | Node;

/** A run of points in order on one axis, from coordinate `low` to `high`. */
interface Node {
  low: number;
  high: number;
  /** The same points, on the remaining axes. */
  inner: Tree;
  /** Absent for a single point. */
  halves?: readonly [Tree, Tree];
}

/**
 * The range tree in any dimension d: O(n log^(d-1) n) memory and, beyond one sort for each axis, as many steps to
 * build. Counting the points in a box takes O(log^d n).
 */
export class RangeTree {
  private readonly root: Tree;

  constructor(points: readonly Coordinates[]) {
    const sorted = points[0].map((_, axis) => sortedOn(points, axis));
    const ranks = sorted.map(ranksIn);

    /** `orders` lists the same points sorted on this axis and on each later one. */
    function grow(orders: readonly (readonly number[])[], axis: number): Tree {
      const [own, ...later] = orders;
      if (later.length === 0) return own.map((index) => points[index][axis]);
      const [low, high] = [points[own[0]][axis], points[own[own.length - 1]][axis]];
      const inner = grow(later, axis + 1);
      if (own.length === 1) return { low, high, inner };
      const middle = own.length >> 1;
      const [left, right] = [[own.slice(0, middle)], [own.slice(middle)]];
      for (const order of later) {
        const [before, after] = splitAt(order, ranks[axis], ranks[axis][own[middle]]);
        left.push(before);
        right.push(after);
      }
      return { low, high, inner, halves: [grow(left, axis), grow(right, axis)] };
    }

    this.root = grow(sorted, 0);
  }

  count(box: Box): number {
    const d = box.length / 2;
    /** All points of the tree are within the box on the earlier axes. */
    function countIn(tree: Tree, axis: number): number {
      const [low, high] = [box[axis], box[axis + d]];
      if (Array.isArray(tree)) {
        const [from, to] = runOf(tree, low, high);
        return to - from;
      }
      if (low <= tree.low && tree.high <= high) return countIn(tree.inner, axis + 1);
      if (tree.high < low || high < tree.low || !tree.halves) return 0;
      return countIn(tree.halves[0], axis) + countIn(tree.halves[1], axis);
    }
    return countIn(this.root, 0);
  }
}
