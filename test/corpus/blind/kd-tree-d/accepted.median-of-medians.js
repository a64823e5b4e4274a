// A k-d tree with leaves of up to 32 points, split by median of medians on keys made distinct by the index.
// Build O(n log n), query O(n^(1 - 1/d) + k), both worst case.
const LEAF = 32;

function select(keys, rank) {
  if (keys.length <= 10) return keys.slice().sort((a, b) => a - b)[rank];
  const medians = [];
  for (let i = 0; i + 5 <= keys.length; i += 5) medians.push(keys.slice(i, i + 5).sort((a, b) => a - b)[2]);
  const pivot = select(medians, medians.length >> 1);
  const less = [];
  const more = [];
  for (const key of keys) {
    if (key < pivot) less.push(key);
    else if (key > pivot) more.push(key);
  }
  if (rank === less.length) return pivot;
  return rank < less.length ? select(less, rank) : select(more, rank - less.length - 1);
}

export function build(points) {
  const n = points.length;
  const d = points[0].length;
  function make(ids, axis) {
    if (ids.length <= LEAF) return { ids };
    const keys = ids.map((i) => points[i][axis] * n + i);
    const median = select(keys, ids.length >> 1);
    const halves = [[], []];
    for (let p = 0; p < ids.length; p++) halves[keys[p] < median ? 0 : 1].push(ids[p]);
    const next = (axis + 1) % d;
    return { axis, split: Math.floor(median / n), left: make(halves[0], next), right: make(halves[1], next) };
  }
  const root = make([...points.keys()], 0);
  function visit(node, box, found) {
    if (node.ids !== undefined) {
      for (const i of node.ids) if (points[i].every((v, a) => box[a] <= v && v <= box[d + a])) found.push(i);
      return;
    }
    if (box[node.axis] <= node.split) visit(node.left, box, found);
    if (box[d + node.axis] >= node.split) visit(node.right, box, found);
  }
  return {
    query(box) {
      const found = [];
      visit(root, box, found);
      return found;
    },
  };
}
