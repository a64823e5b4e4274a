// A difference array with block sums. Build O(n), insert and delete O(log n), count O(sqrt n).
// Forced by count(x) for x in the upper half of the line, which sums over sqrt(n) / 2 blocks.
function canonical(n, low, high) {
  const nodes = [];
  function visit(b, e) {
    if (high <= b || e <= low) return;
    if (low <= b && e <= high) {
      nodes.push([b, e]);
      return;
    }
    const m = (b + e) >> 1;
    visit(b, m);
    visit(m, e);
  }
  if (low < high) visit(0, n);
  return nodes;
}

export function build(n) {
  const width = Math.ceil(Math.sqrt(n));
  const steps = new Int32Array(n + 1);
  const blocks = new Int32Array(width + 1);
  function change([low, high], delta) {
    steps[low] += delta;
    steps[high] -= delta;
    blocks[Math.floor(low / width)] += delta;
    blocks[Math.floor(high / width)] -= delta;
    return canonical(n, low, high);
  }
  return {
    insert: (interval) => change(interval, 1),
    delete: (interval) => change(interval, -1),
    count(x) {
      const block = Math.floor(x / width);
      let total = 0;
      for (let i = 0; i < block; i++) total += blocks[i];
      for (let i = block * width; i <= x; i++) total += steps[i];
      return total;
    },
  };
}
