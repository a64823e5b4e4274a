// A sweep with a treap of the y values seen so far, holding changes in cover. Each subtree knows its least
// prefix sum and the length over which it holds. Expected O(n log n).
function offer(node, level, length) {
  if (level < node.least) {
    node.least = level;
    node.length = length;
  } else if (level === node.least) node.length += length;
}

function refresh(node) {
  const [left, right] = node.kids;
  node.least = Infinity;
  node.length = 0;
  node.sum = node.change;
  node.low = left === null ? node.y : left.low;
  node.high = right === null ? node.y : right.high;
  if (left !== null) {
    offer(node, left.least, left.length);
    offer(node, left.sum, node.y - left.high);
    node.sum += left.sum;
  }
  if (right !== null) {
    offer(node, node.sum, right.low - node.y);
    offer(node, node.sum + right.least, right.length);
    node.sum += right.sum;
  }
  return node;
}

function add(node, y, change) {
  if (node === null) return refresh({ y, change, priority: Math.random(), kids: [null, null] });
  if (y === node.y) {
    node.change += change;
    return refresh(node);
  }
  const side = y < node.y ? 0 : 1;
  const child = add(node.kids[side], y, change);
  node.kids[side] = child;
  if (child.priority <= node.priority) return refresh(node);
  node.kids[side] = child.kids[1 - side];
  child.kids[1 - side] = refresh(node);
  return refresh(child);
}

export function solve(rects) {
  const events = rects.flatMap(([x1, y1, x2, y2]) => [
    [x1, y1, y2, 1],
    [x2, y1, y2, -1],
  ]);
  events.sort((a, b) => a[0] - b[0]);
  let root = null;
  let area = 0;
  let height = 0;
  let previous = events[0][0];
  for (const [x, y1, y2, change] of events) {
    area += (x - previous) * height;
    previous = x;
    root = add(add(root, y1, change), y2, -change);
    height = root.high - root.low - (root.least === 0 ? root.length : 0);
  }
  return area;
}
