/** The integers from `low` up to, but without, `high`. */
export type Interval = [low: number, high: number];

interface Node {
  begin: number;
  end: number;
  /** How many intervals cover this node whole, but not its parent. */
  count: number;
  /** Absent in a leaf, which is one unit long. */
  halves?: readonly [Node, Node];
}

function skeleton(begin: number, end: number): Node {
  if (end - begin === 1) return { begin, end, count: 0 };
  const middle = (begin + end) >> 1;
  return { begin, end, count: 0, halves: [skeleton(begin, middle), skeleton(middle, end)] };
}

/**
 * Intervals within [0, n). Each is allocated to its canonical nodes, which are disjoint and make it up, so an interval
 * over x is counted at exactly one node above x. O(n) to build, and O(log n) a call.
 */
export class SegmentTree {
  private readonly root: Node;

  constructor(n: number) {
    this.root = skeleton(0, n);
  }

  /** Returns the interval's canonical nodes, from left to right. */
  insert(interval: Interval): Interval[] {
    return this.allocate(interval, 1);
  }

  /** Undoes an earlier `insert` of the same interval. */
  delete(interval: Interval): Interval[] {
    return this.allocate(interval, -1);
  }

  count(x: number): number {
    let node = this.root;
    let total = node.count;
    while (node.halves) {
      node = node.halves[x < node.halves[0].end ? 0 : 1];
      total += node.count;
    }
    return total;
  }

  private allocate([low, high]: Interval, by: 1 | -1): Interval[] {
    const canonical: Interval[] = [];
    function visit(node: Node): void {
      if (low <= node.begin && node.end <= high) {
        node.count += by;
        canonical.push([node.begin, node.end]);
      } else if (node.halves) {
        const [left, right] = node.halves;
        if (low < left.end) visit(left);
        if (right.begin < high) visit(right);
      }
    }
    visit(this.root);
    return canonical;
  }
}
