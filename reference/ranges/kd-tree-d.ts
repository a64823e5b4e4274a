import { type Box, type Coordinates, contains } from "./boxes.ts";
import { ranksIn, sortedOn, splitAt } from "./orders.ts";

/**
 * The k-d tree, kept in one array. A node is a run of `order`, with its own point in the middle. On the node's axis,
 * the points before the middle are at most that point and those after it at least. The axes take turns, level by level.
 *
 * For a fixed d: O(n log n) to build, O(n) memory, and O(n^(1 - 1/d) + k) to list the k points in a box.
 */
export class KdTreeD {
  private readonly points: readonly Coordinates[];
  private readonly order: number[] = [];
  private readonly d: number;

  constructor(points: readonly Coordinates[]) {
    const sorted = points[0].map((_, axis) => sortedOn(points, axis));
    const ranks = sorted.map(ranksIn);

    /** Appends the run of some points. `lists` has them sorted on each axis. */
    const arrange = (lists: readonly (readonly number[])[], axis: number): void => {
      if (lists[axis].length === 0) return;
      const median = lists[axis][lists[axis].length >> 1];
      const others = lists.map((list) => list.toSpliced(list.indexOf(median), 1));
      const halves = others.map((list) => splitAt(list, ranks[axis], ranks[axis][median]));
      const [before, after] = [0, 1].map((side) => halves.map((pair) => pair[side]));
      arrange(before, (axis + 1) % this.d);
      this.order.push(median);
      arrange(after, (axis + 1) % this.d);
    };

    this.points = points;
    this.d = sorted.length;
    arrange(sorted, 0);
  }

  query(box: Box): number[] {
    const { points, order, d } = this;
    const found: number[] = [];
    function search(from: number, to: number, axis: number): void {
      const middle = (from + to) >> 1;
      const point = points[order[middle]];
      const lowSideMet = box[axis] <= point[axis];
      const highSideMet = point[axis] <= box[axis + d];
      if (lowSideMet && highSideMet && contains(box, point)) found.push(order[middle]);
      if (lowSideMet && from < middle) search(from, middle, (axis + 1) % d);
      if (highSideMet && middle + 1 < to) search(middle + 1, to, (axis + 1) % d);
    }
    search(0, order.length, 0);
    return found;
  }
}
