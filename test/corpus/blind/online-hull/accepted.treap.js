// Half hulls in split/merge treaps. build O(1), add O(log n) expected and amortised.
import { orient2d } from "geojudge";

const compare = (a, b) => a[0] - b[0] || a[1] - b[1];

function split(node, goesLeft) {
  if (node === null) return [null, null];
  if (goesLeft(node.point)) {
    const [low, high] = split(node.right, goesLeft);
    node.right = low;
    return [node, high];
  }
  const [low, high] = split(node.left, goesLeft);
  node.left = high;
  return [low, node];
}

function join(a, b) {
  if (a === null || b === null) return a ?? b;
  if (a.priority > b.priority) {
    a.right = join(a.right, b);
    return a;
  }
  b.left = join(a, b.left);
  return b;
}

class Chain {
  root = null;
  size = 0;

  around(p) {
    let before = null;
    let after = null;
    let present = false;
    for (let node = this.root; node !== null; ) {
      const side = compare(node.point, p);
      if (side === 0) present = true;
      if (side < 0) before = node.point;
      node = side < 0 ? node.right : node.left;
    }
    for (let node = this.root; node !== null; ) {
      const side = compare(node.point, p);
      if (side > 0) after = node.point;
      node = side > 0 ? node.left : node.right;
    }
    return [before, after, present];
  }

  insert(point) {
    const [low, high] = split(this.root, (q) => compare(q, point) < 0);
    this.root = join(join(low, { point, priority: Math.random(), left: null, right: null }), high);
    this.size++;
  }

  remove(point) {
    const [low, rest] = split(this.root, (q) => compare(q, point) < 0);
    this.root = join(low, split(rest, (q) => compare(q, point) === 0)[1]);
    this.size--;
  }
}

function extend(chain, p) {
  const [before, after, present] = chain.around(p);
  let left = before;
  let right = after;
  if (present || (left && right && orient2d(left, p, right) <= 0)) return;
  while (left) {
    const [further] = chain.around(left);
    if (!further || orient2d(further, left, p) > 0) break;
    chain.remove(left);
    left = further;
  }
  while (right) {
    const [, further] = chain.around(right);
    if (!further || orient2d(p, right, further) > 0) break;
    chain.remove(right);
    right = further;
  }
  chain.insert(p);
}

export function build() {
  const lower = new Chain();
  const upper = new Chain();
  return {
    add(p) {
      extend(lower, p);
      extend(upper, [-p[0], -p[1]]);
      return Math.max(1, lower.size + upper.size - 2);
    },
  };
}
