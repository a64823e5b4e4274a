// Counters at the nodes, with every leaf's path stored in advance. Build O(n log n), methods O(log n).
// Forced by every n: there are n paths of log n nodes.
// A leaf is numbered by its point, and an inner node by where it is halved.
const nodeIndex = (b, e) => (e - b === 1 ? 2 * b : 2 * ((b + e) >> 1) - 1);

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
  const counters = new Int32Array(2 * n);
  function pathTo(x) {
    const path = [];
    let b = 0;
    let e = n;
    for (;;) {
      path.push(nodeIndex(b, e));
      if (e - b === 1) return path;
      const m = (b + e) >> 1;
      if (x < m) e = m;
      else b = m;
    }
  }
  const paths = Array.from({ length: n }, (_, x) => pathTo(x));
  function change([low, high], delta) {
    const nodes = canonical(n, low, high);
    for (const [b, e] of nodes) counters[nodeIndex(b, e)] += delta;
    return nodes;
  }
  return {
    insert: (interval) => change(interval, 1),
    delete: (interval) => change(interval, -1),
    count: (x) => paths[x].reduce((total, node) => total + counters[node], 0),
  };
}
