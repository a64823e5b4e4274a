// Two chains in splay trees: O(log n) amortised a call.
import { orient2d } from "geojudge";

const order = (p, q) => p[0] - q[0] || p[1] - q[1];

/** Brings to the root the last node on the path that `way` picks: 0 for left, 1 for right, -1 to stop. */
function splay(t, way) {
  const a = t ? way(t) : -1;
  if (a < 0 || !t.kids[a]) return t;
  const rotate = (top, side) => {
    const up = top.kids[side];
    top.kids[side] = up.kids[1 - side];
    up.kids[1 - side] = top;
    return up;
  };
  const kid = t.kids[a];
  const b = way(kid);
  if (b < 0 || !kid.kids[b]) return rotate(t, a);
  kid.kids[b] = splay(kid.kids[b], way);
  if (a === b) return rotate(rotate(t, a), a);
  t.kids[a] = rotate(kid, b);
  return rotate(t, a);
}

class Chain {
  root = null;
  size = 0;

  add(p) {
    const node = { p, kids: [null, null], near: [null, null] };
    this.root = splay(this.root, (t) => (order(p, t.p) === 0 ? -1 : Number(order(p, t.p) > 0)));
    const t = this.root;
    if (t) {
      if (order(p, t.p) === 0) return;
      const side = Number(order(p, t.p) > 0);
      node.near[side] = t.near[side];
      node.near[1 - side] = t;
      if (node.near[side] && orient2d(node.near[0].p, p, node.near[1].p) <= 0) return;
      node.kids[side] = t.kids[side];
      node.kids[1 - side] = t;
      t.kids[side] = null;
    }
    for (const side of [0, 1]) {
      let u = node.near[side];
      while (u?.near[side] && orient2d(p, u.p, u.near[side].p) * (side ? 1 : -1) <= 0) {
        node.kids[side] = splay(node.kids[side], () => 1 - side).kids[side];
        u = u.near[side];
        this.size--;
      }
      node.near[side] = u;
      if (u) u.near[1 - side] = node;
    }
    this.root = node;
    this.size++;
  }
}

export function build() {
  const [lower, upper] = [new Chain(), new Chain()];
  return {
    add([x, y]) {
      lower.add([x, y]);
      upper.add([-x, -y]);
      return Math.max(1, lower.size + upper.size - 2);
    },
  };
}
