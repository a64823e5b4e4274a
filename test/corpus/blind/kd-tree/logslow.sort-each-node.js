// An implicit 2-d tree that sorts at every node with over 16 points. Build O(n log^2 n), query O(sqrt n + k).
// Forced by random points: each node gets its points in an order unrelated to its own axis.
export function build(points) {
  function arrange(ids, axis) {
    if (ids.length <= 16) return { ids };
    ids.sort((i, j) => points[i][axis] - points[j][axis]);
    const half = ids.length >> 1;
    const split = points[ids[half]][axis];
    return { split, left: arrange(ids.slice(0, half), 1 - axis), right: arrange(ids.slice(half), 1 - axis) };
  }
  const root = arrange(
    points.map((_, i) => i),
    0,
  );
  return {
    query(rect) {
      const found = [];
      function visit(node, axis) {
        if (node.ids !== undefined) {
          for (const i of node.ids) {
            const [x, y] = points[i];
            if (rect[0] <= x && x <= rect[2] && rect[1] <= y && y <= rect[3]) found.push(i);
          }
          return;
        }
        if (rect[axis] <= node.split) visit(node.left, 1 - axis);
        if (rect[axis + 2] >= node.split) visit(node.right, 1 - axis);
      }
      visit(root, 0);
      return found;
    },
  };
}
