import { CoverTree } from "./cover-tree.ts";

/** A cover tree that also knows into how many pieces the union falls. Intervals that touch are one piece. */
export class PieceTree extends CoverTree {
  // Like the lengths, these speak only of the intervals counted at a node and below it.
  private readonly pieceCounts = new Int32Array(this.counts.length);
  private readonly coversLowEnd = new Uint8Array(this.counts.length);
  private readonly coversHighEnd = new Uint8Array(this.counts.length);

  get pieces(): number {
    return this.pieceCounts[1];
  }

  protected override update(node: number, from: number, to: number): void {
    super.update(node, from, to);
    const { counts, pieceCounts, coversLowEnd, coversHighEnd } = this;
    if (counts[node] > 0 || to - from === 1) {
      const covered = counts[node] > 0 ? 1 : 0;
      pieceCounts[node] = covered;
      coversLowEnd[node] = covered;
      coversHighEnd[node] = covered;
      return;
    }
    const [lower, upper] = [2 * node, 2 * node + 1];
    const joinedInTheMiddle = coversHighEnd[lower] * coversLowEnd[upper];
    pieceCounts[node] = pieceCounts[lower] + pieceCounts[upper] - joinedInTheMiddle;
    coversLowEnd[node] = coversLowEnd[lower];
    coversHighEnd[node] = coversHighEnd[upper];
  }
}
