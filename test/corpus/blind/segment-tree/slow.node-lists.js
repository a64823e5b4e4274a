// Each node lists its intervals, and delete searches those lists. Build O(n), insert and count O(log n), delete O(n log n).
// Forced by inserting n/2 distinct long intervals [i, n - 1) and deleting the newest first: each delete scans long lists.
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
  const lists = Array.from({ length: 2 * n }, () => []);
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
  return {
    insert([low, high]) {
      const nodes = canonical(n, low, high);
      for (const [b, e] of nodes) lists[nodeIndex(b, e)].push(low * (n + 1) + high);
      return nodes;
    },
    delete([low, high]) {
      const nodes = canonical(n, low, high);
      for (const [b, e] of nodes) {
        const list = lists[nodeIndex(b, e)];
        list[list.indexOf(low * (n + 1) + high)] = list[list.length - 1];
        list.pop();
      }
      return nodes;
    },
    count: (x) => pathTo(x).reduce((total, node) => total + lists[node].length, 0),
  };
}
