// A treap of distinct values, built at the first query. Expected O(n log n) build, O(log n + k) query.
function insert(node, value, index) {
  if (node === null) return { value, indices: [index], priority: Math.random(), kids: [null, null] };
  if (value === node.value) {
    node.indices.push(index);
    return node;
  }
  const side = value < node.value ? 0 : 1;
  const child = insert(node.kids[side], value, index);
  node.kids[side] = child;
  if (child.priority <= node.priority) return node;
  node.kids[side] = child.kids[1 - side];
  child.kids[1 - side] = node;
  return child;
}

function collect(node, low, high, found) {
  if (node === null) return;
  if (low < node.value) collect(node.kids[0], low, high, found);
  if (low <= node.value && node.value <= high) for (const i of node.indices) found.push(i);
  if (node.value < high) collect(node.kids[1], low, high, found);
}

export function build(values) {
  let root = null;
  return {
    query(low, high) {
      if (root === null) root = values.reduce((tree, value, i) => insert(tree, value, i), null);
      const found = [];
      collect(root, low, high, found);
      return found;
    },
  };
}
