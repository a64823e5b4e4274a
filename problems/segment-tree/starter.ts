/** From low up to, but without, high. Nodes are written the same way. */
type Interval = [low: number, high: number];

interface SegmentTree {
  insert(interval: Interval): Interval[];
  delete(interval: Interval): Interval[];
  count(x: number): number;
}

/** The root is [0, n). A node [b, e) longer than 1 is halved at Math.floor((b + e) / 2). */
export function build(n: number): SegmentTree {
  return {
    insert([low, high]) {
      return [];
    },
    delete([low, high]) {
      return [];
    },
    count(x) {
      return 0;
    },
  };
}
