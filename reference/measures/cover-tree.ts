/**
 * A segment tree that knows how much of a line its intervals cover. The ends of all intervals are known in advance,
 * and cut the line into gaps. Node 1 stands for all the gaps, and nodes 2v and 2v + 1 for the halves of node v's.
 *
 * An interval is counted at the O(log n) highest nodes that it covers whole. `lengths[v]` is the length covered by the
 * intervals counted at v and below: what is counted above v is ignored, so nothing is ever pushed down.
 */
export class CoverTree {
  protected readonly counts: Int32Array;
  private readonly lengths: Float64Array;
  private readonly ends: readonly number[];

  /** `ends` are distinct and ascending. */
  constructor(ends: readonly number[]) {
    this.ends = ends;
    this.counts = new Int32Array(4 * ends.length);
    this.lengths = new Float64Array(4 * ends.length);
  }

  /** The length of the union of the intervals. */
  get length(): number {
    return this.lengths[1];
  }

  /** Inserts an interval of positive length, or with -1 deletes one that was inserted. O(log n). */
  change(low: number, high: number, by: 1 | -1): void {
    const visit = (node: number, from: number, to: number): void => {
      if (low <= this.ends[from] && this.ends[to] <= high) this.counts[node] += by;
      else {
        const middle = (from + to) >> 1;
        if (low < this.ends[middle]) visit(2 * node, from, middle);
        if (this.ends[middle] < high) visit(2 * node + 1, middle, to);
      }
      this.update(node, from, to);
    };
    visit(1, 0, this.ends.length - 1);
  }

  /** Restores the invariant at a node whose children have it. */
  protected update(node: number, from: number, to: number): void {
    if (this.counts[node] > 0) this.lengths[node] = this.ends[to] - this.ends[from];
    else this.lengths[node] = to - from === 1 ? 0 : this.lengths[2 * node] + this.lengths[2 * node + 1];
  }
}
