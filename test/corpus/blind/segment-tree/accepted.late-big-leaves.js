// Counters in a tree that is built at the first call; nodes of at most 32 points are added point by point.
// Build O(n), each method O(log n).
const LEAF = 32;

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

function grow(b, e) {
  const m = (b + e) >> 1;
  if (e - b <= LEAF) return { b, e, cover: 0, cells: new Array(e - b).fill(0) };
  return { b, e, cover: 0, cells: null, left: grow(b, m), right: grow(m, e) };
}

function add(node, low, high, delta) {
  if (high <= node.b || node.e <= low) return;
  if (low <= node.b && node.e <= high) node.cover += delta;
  else if (node.cells !== null) {
    for (let x = Math.max(low, node.b); x < Math.min(high, node.e); x++) node.cells[x - node.b] += delta;
  } else {
    add(node.left, low, high, delta);
    add(node.right, low, high, delta);
  }
}

function coverAt(node, x) {
  if (node.cells !== null) return node.cover + node.cells[x - node.b];
  return node.cover + coverAt(x < node.left.e ? node.left : node.right, x);
}

export function build(n) {
  let tree = null;
  const root = () => (tree ??= grow(0, n));
  function change([low, high], delta) {
    add(root(), low, high, delta);
    return canonical(n, low, high);
  }
  return {
    insert: (interval) => change(interval, 1),
    delete: (interval) => change(interval, -1),
    count: (x) => coverAt(root(), x),
  };
}
