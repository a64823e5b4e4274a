// O(n log n) to sort, and amortised O(√n + k) a call: a node is halved only when a query first reaches it.

/** @typedef {{ lists: number[][], axis: number, kids?: Node[] }} Node */

/** @param {import("geojudge").Point[]} points */
export function build(points) {
  const lists = [0, 1].map((axis) => [...points.keys()].sort((i, j) => points[i][axis] - points[j][axis]));

  /** @type {(node: Node) => Node[]} */
  const halve = ({ lists, axis }) => {
    const lower = new Set(lists[axis].slice(0, lists[axis].length >> 1));
    return [true, false].map((side) => ({
      lists: lists.map((list) => list.filter((i) => lower.has(i) === side)),
      axis: 1 - axis,
    }));
  };

  /** @type {(node: Node, rect: number[], out: number[]) => number[]} */
  const collect = (node, rect, out) => {
    const last = node.lists[0].length - 1;
    const misses = node.lists.some((list, a) => points[list[last]][a] < rect[a] || points[list[0]][a] > rect[a + 2]);
    if (misses) return out;
    if (last === 0) out.push(node.lists[0][0]);
    else node.kids ??= halve(node);
    for (const kid of node.kids ?? []) collect(kid, rect, out);
    return out;
  };

  const root = { lists, axis: 0 };
  return { query: (/** @type {number[]} */ rect) => collect(root, rect, []) };
}
