// A k-d tree from lists sorted once on each axis, with bounding boxes and leaves of up to 128 points:
// O(n^(1 - 1/d) + k) a query, and O(n log n) to build.

export function build(points) {
  const d = points[0].length;
  const axes = [...Array(d).keys()];
  function grow(lists, depth) {
    const low = axes.map((a) => points[lists[a][0]][a]);
    const high = axes.map((a) => points[lists[a].at(-1)][a]);
    if (lists[0].length <= 128) return { low, high, ids: lists[0] };
    const first = new Set(lists[depth % d].slice(0, lists[0].length >> 1));
    const kids = [true, false].map((side) =>
      grow(
        lists.map((list) => list.filter((i) => first.has(i) === side)),
        depth + 1,
      ),
    );
    return { low, high, kids };
  }
  const root = grow(
    axes.map((a) => [...points.keys()].sort((i, j) => points[i][a] - points[j][a])),
    0,
  );
  return {
    query(box) {
      const meets = (low, high) => axes.every((a) => box[a] <= high[a] && low[a] <= box[d + a]);
      const found = [];
      const queue = [root];
      for (const { low, high, ids, kids } of queue) {
        if (!meets(low, high)) continue;
        if (kids) queue.push(...kids);
        else found.push(...ids.filter((i) => meets(points[i], points[i])));
      }
      return found;
    },
  };
}
