// A three-level range tree that scans groups of up to 48 points on the x and y levels.
// Build O(n log^2 n) (z lists are merged), count O(log^3 n), both worst case.
const LEAF = 48;

function merge(a, b) {
  const result = [];
  let j = 0;
  for (const value of a) {
    while (j < b.length && b[j] < value) result.push(b[j++]);
    result.push(value);
  }
  while (j < b.length) result.push(b[j++]);
  return result;
}

const sortedBy = (points, axis) => points.slice().sort((p, q) => p[axis] - q[axis]);

function make(points, axis) {
  const node = { min: points[0][axis], max: points[points.length - 1][axis] };
  if (points.length <= LEAF) {
    node.points = points;
    if (axis === 1) node.zs = points.map((p) => p[2]).sort((a, b) => a - b);
    return node;
  }
  const half = points.length >> 1;
  node.left = make(points.slice(0, half), axis);
  node.right = make(points.slice(half), axis);
  if (axis === 0) node.inner = make(sortedBy(points, 1), 1);
  else node.zs = merge(node.left.zs, node.right.zs);
  return node;
}

function countIn(node, axis, box) {
  if (node.max < box[axis] || node.min > box[axis + 3]) return 0;
  if (node.points !== undefined) {
    let total = 0;
    for (const [x, y, z] of node.points) {
      if (box[0] <= x && x <= box[3] && box[1] <= y && y <= box[4] && box[2] <= z && z <= box[5]) total++;
    }
    return total;
  }
  if (box[axis] <= node.min && node.max <= box[axis + 3]) {
    return axis === 0 ? countIn(node.inner, 1, box) : countBelow(node.zs, box[5] + 1) - countBelow(node.zs, box[2]);
  }
  return countIn(node.left, axis, box) + countIn(node.right, axis, box);
}

export function build(points) {
  const root = make(sortedBy(points, 0), 0);
  return { count: (box) => countIn(root, 0, box) };
}

function countBelow(sorted, value) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const mid = (low + high) >> 1;
    if (sorted[mid] < value) low = mid + 1;
    else high = mid;
  }
  return low;
}
