// One plane sweep per z slab, on a segment tree whose leaves are runs of up to 16 plain counters.
// O(n^2 log n) in the worst case.
const LEAF = 16;

function makeTree(ys, lo, hi) {
  const node = { lo, hi, cover: 0, inner: 0, length: 0 };
  if (hi - lo <= LEAF) node.cells = new Int32Array(hi - lo);
  else node.kids = [makeTree(ys, lo, (lo + hi) >> 1), makeTree(ys, (lo + hi) >> 1, hi)];
  node.span = ys[hi] - ys[lo];
  return node;
}

function update(node, ys, low, high, change) {
  if (high <= ys[node.lo] || ys[node.hi] <= low) return;
  if (low <= ys[node.lo] && ys[node.hi] <= high) node.cover += change;
  else if (node.cells === undefined) {
    for (const kid of node.kids) update(kid, ys, low, high, change);
    node.inner = node.kids[0].length + node.kids[1].length;
  } else {
    node.inner = 0;
    for (let i = node.lo; i < node.hi; i++) {
      if (low <= ys[i] && ys[i] < high) node.cells[i - node.lo] += change;
      if (node.cells[i - node.lo] > 0) node.inner += ys[i + 1] - ys[i];
    }
  }
  node.length = node.cover > 0 ? node.span : node.inner;
}

export function solve(boxes) {
  const [ys, zs] = [1, 2].map((a) => [...new Set(boxes.flatMap((b) => [b[a], b[a + 3]]))].sort((p, q) => p - q));
  const root = makeTree(ys, 0, ys.length - 1);
  const events = boxes.flatMap((box) => [
    { x: box[0], box, change: 1 },
    { x: box[3], box, change: -1 },
  ]);
  events.sort((a, b) => a.x - b.x || b.change - a.change);
  let volume = 0;
  for (let k = 1; k < zs.length; k++) {
    let previous = 0;
    for (const { x, box, change } of events) {
      if (box[2] >= zs[k] || box[5] < zs[k]) continue;
      volume += (x - previous) * root.length * (zs[k] - zs[k - 1]);
      previous = x;
      update(root, ys, box[1], box[4], change);
    }
  }
  return volume;
}
