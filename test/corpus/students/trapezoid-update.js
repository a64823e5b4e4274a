// No neighbour links: searches the DAG afresh for each trapezoid that is crossed. O(log n) expected a call.
import { orient2d } from "geojudge";

const order = (p, q) => p[0] - q[0] || p[1] - q[1];
const over = (s, t) => orient2d(t.p, t.q, s.p) || orient2d(t.p, t.q, s.q);
const isAbove = (s, t) => (order(s.p, t.p) >= 0 ? over(s, t) > 0 : over(t, s) < 0);

class TrapezoidalMap {
  root = { bottom: null, from: null, to: null };
  size = 1;

  /** The leaf that s enters just right of the wall of `wall`. */
  #find(s, wall) {
    let node = this.root;
    while (node.kids) node = node.kids[Number(node.point ? order(wall, node.point) >= 0 : isAbove(s, node.segment))];
    return node;
  }

  #leaf(bottom, from, to) {
    this.size++;
    return { bottom, from, to };
  }

  insert(s) {
    const crossed = [this.#find(s, s.p)];
    while (crossed.at(-1).to && order(crossed.at(-1).to, s.q) < 0) crossed.push(this.#find(s, crossed.at(-1).to));
    this.size -= crossed.length;
    const sides = [this.#leaf(crossed[0].bottom, s.p, s.q), this.#leaf(s, s.p, s.q)];
    crossed.forEach((old, i) => {
      if (i > 0) {
        const wall = crossed[i - 1].to;
        const side = Number(orient2d(s.p, s.q, wall) > 0);
        sides[side].to = wall;
        sides[side] = this.#leaf(side ? s : old.bottom, wall, s.q);
      }
      let node = { segment: s, kids: [...sides] };
      if (!old.to || order(s.q, old.to) < 0) node = { point: s.q, kids: [node, this.#leaf(old.bottom, s.q, old.to)] };
      if (!old.from || order(old.from, s.p) < 0) {
        node = { point: s.p, kids: [this.#leaf(old.bottom, old.from, s.p), node] };
      }
      Object.assign(old, node);
    });
  }
}

export function build() {
  const map = new TrapezoidalMap();
  return {
    insert(segment) {
      const [p, q] = segment.toSorted(order);
      map.insert({ p, q });
      return map.size;
    },
    depth(r) {
      const down = ({ kids, point, segment }) =>
        kids ? 1 + down(kids[Number(point ? order(r, point) >= 0 : orient2d(segment.p, segment.q, r) > 0)]) : 0;
      return down(map.root);
    },
  };
}
