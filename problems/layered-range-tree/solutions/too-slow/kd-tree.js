// O(√n) a call: a 2-d tree whose nodes know their bounding boxes and their sizes.

/** @typedef {import("geojudge").Point} Point */
/** @typedef {{ box: number[], size: number, a?: Node, b?: Node }} Node */

/** @type {(along: Point[], across: Point[], byX: boolean) => Node} */
function node(along, across, byX) {
  const size = along.length;
  const [xs, ys] = byX ? [along, across] : [across, along];
  const box = [xs[0][0], ys[0][1], xs[size - 1][0], ys[size - 1][1]];
  if (size === 1) return { box, size };
  const [a, b] = [along.slice(0, size >> 1), along.slice(size >> 1)].map((half) => {
    const members = new Set(half);
    const resorted = across.filter((p) => members.has(p));
    return node(resorted, half, !byX);
  });
  return { box, size, a, b };
}

/** @type {(n: Node | undefined, r: number[]) => number} */
function total(n, r) {
  if (!n || n.box[0] > r[2] || n.box[1] > r[3] || n.box[2] < r[0] || n.box[3] < r[1]) return 0;
  if (n.box[0] >= r[0] && n.box[1] >= r[1] && n.box[2] <= r[2] && n.box[3] <= r[3]) return n.size;
  return total(n.a, r) + total(n.b, r);
}

/** @param {Point[]} points */
export function build(points) {
  const [byX, byY] = [0, 1].map((axis) => points.toSorted((p, q) => p[axis] - q[axis]));
  const root = node(byX, byY, true);
  return { count: (/** @type {number[]} */ rect) => total(root, rect) };
}
