// The usual bottom-up tree, padded to a power of two. Its counts are right, but its nodes are those of another tree.
export function build(n: number): object {
  const leaves = 2 ** Math.ceil(Math.log2(n));
  const counts: number[] = Array(2 * leaves).fill(0);
  function change([low, high]: number[], amount: number): number[][] {
    const nodes: number[][] = [];
    for (let l = low + leaves, r = high + leaves, width = 1; l < r; l >>= 1, r >>= 1, width *= 2) {
      for (const v of [l & 1 ? l++ : 0, r & 1 ? --r : 0].filter(Boolean)) {
        counts[v] += amount;
        nodes.push([v * width - leaves, (v + 1) * width - leaves]);
      }
    }
    return nodes;
  }
  const above = (v: number): number => (v === 0 ? 0 : counts[v] + above(v >> 1));
  return {
    insert: (interval: number[]) => change(interval, 1),
    delete: (interval: number[]) => change(interval, -1),
    count: (x: number) => above(x + leaves),
  };
}
