// A randomised trapezoidal map without neighbour links: O(log n) expected a query, and O(n log n) to build.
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

export function build(points, halfEdges, faces) {
  const map = new TrapezoidalMap();
  const rightwards = halfEdges
    .map(({ origin, face }, h) => ({ p: points[origin], q: points[halfEdges[h ^ 1].origin], face, lot: Math.random() }))
    .filter(({ p, q }) => p[0] < q[0]);
  for (const s of rightwards.sort((a, b) => a.lot - b.lot)) map.insert(s);
  return {
    locate(r) {
      let node = map.root;
      while (node.kids) {
        node = node.kids[Number(node.point ? r[0] >= node.point[0] : orient2d(node.segment.p, node.segment.q, r) > 0)];
      }
      return faces[node.bottom?.face ?? 0].name;
    },
  };
}
