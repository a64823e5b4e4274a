// Every canonical node is added to a Fenwick tree on its own. Build O(n), count O(log n), insert and delete O(log^2 n).
// Forced by intervals [1, n - 1): 2 log n canonical nodes, half of them with updates of about log n / 2 steps.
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
  const sums = new Int32Array(n + 1);
  function add(x, delta) {
    for (let i = x + 1; i <= n; i += i & -i) sums[i] += delta;
  }
  function change([low, high], delta) {
    const nodes = canonical(n, low, high);
    for (const [b, e] of nodes) {
      add(b, delta);
      add(e, -delta);
    }
    return nodes;
  }
  return {
    insert: (interval) => change(interval, 1),
    delete: (interval) => change(interval, -1),
    count(x) {
      let total = 0;
      for (let i = x + 1; i > 0; i -= i & -i) total += sums[i];
      return total;
    },
  };
}
