// Expected O(n log n) an insertion: the whole DAG is built again from the list of segments.
import { orient2d } from "geojudge";

/** @typedef {import("geojudge").Point} Point */

/** @type {(a: Point, b: Point) => boolean} */
const less = (a, b) => a[0] < b[0] || (a[0] === b[0] && a[1] < b[1]);

/** A node is `[key, low, high]`, with one point or two as its key, or `[[], rightp]` for a leaf. @typedef {[Point[], Node, Node] | [[], Point]} Node */

/** @type {(node: Node, at: Point, over: (a: Point, b: Point) => number) => Node[]} */
function pathFrom(node, at, over) {
  const path = [node];
  while (node.length === 3) {
    const [a, b] = node[0];
    node = (b ? over(a, b) > 0 : !less(at, a)) ? node[2] : node[1];
    path.push(node);
  }
  return path;
}

/** @param {Point[][]} segments */
function construct(segments) {
  /** @type {(rightp: Point) => Node} */
  const leaf = (rightp) => [[], rightp];
  const root = leaf([Number.POSITIVE_INFINITY, 0]);
  const seen = new Set();
  for (const [p, q] of segments) {
    /** @type {(a: Point, b: Point) => number} */
    const over = (a, b) => (less(p, a) ? -orient2d(p, q, a) : orient2d(a, b, p) || orient2d(a, b, q));
    let [low, high] = [leaf(q), leaf(q)];
    for (let at = p; less(at, q); ) {
      const old = /** @type {[[], Point]} */ (pathFrom(root, at, over).pop());
      const rightp = old[1];
      /** @type {Node} */
      let node = [[p, q], low, high];
      if (less(q, rightp)) node = [[q], node, leaf(rightp)];
      if (at === p && !seen.has(`${p}`)) node = [[p], leaf(p), node];
      Object.assign(old, node);
      if (less(rightp, q) && orient2d(p, q, rightp) > 0) [high[1], high] = [rightp, leaf(q)];
      else if (less(rightp, q)) [low[1], low] = [rightp, leaf(q)];
      at = rightp;
    }
    seen.add(`${p}`).add(`${q}`);
  }
  return { root, count: segments.length + seen.size + 1 };
}

export function build() {
  /** @type {Point[][]} */
  const segments = [];
  let dag = construct(segments);
  return {
    /** @param {Point[]} segment */
    insert([a, b]) {
      segments.push(less(a, b) ? [a, b] : [b, a]);
      dag = construct(segments);
      return dag.count;
    },
    /** @param {Point} q */
    depth: (q) => pathFrom(dag.root, q, (a, b) => orient2d(a, b, q)).length - 1,
  };
}
