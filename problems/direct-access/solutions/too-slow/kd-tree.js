// O(√n + k) a call: a 2-d tree, in one array.

/** @param {import("geojudge").Point[]} points */
export function build(points) {
  /** @type {(ids: number[], axis: number) => number[]} */
  const layOut = (ids, axis) => {
    if (ids.length < 2) return ids;
    const m = ids.sort((i, j) => points[i][axis] - points[j][axis]).length >> 1;
    return [...layOut(ids.slice(0, m), axis ^ 1), ids[m], ...layOut(ids.slice(m + 1), axis ^ 1)];
  };
  const tree = layOut([...points.keys()], 0);
  return {
    /** @param {import("geojudge").Rect} r */
    query(r) {
      const result = [];
      const todo = [[0, tree.length, 0]];
      for (const [lo, hi, axis] of todo) {
        const m = (lo + hi) >> 1;
        const p = points[tree[m]];
        if (r[0] <= p[0] && r[1] <= p[1] && p[0] <= r[2] && p[1] <= r[3]) result.push(tree[m]);
        if (lo < m && r[axis] <= p[axis]) todo.push([lo, m, axis ^ 1]);
        if (m + 1 < hi && p[axis] <= r[axis + 2]) todo.push([m + 1, hi, axis ^ 1]);
      }
      return result;
    },
  };
}
