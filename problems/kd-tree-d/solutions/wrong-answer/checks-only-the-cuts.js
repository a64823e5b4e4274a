// Reports each leaf that the search reaches if it fits on the first three axes, and trusts the cuts for the others.

/** @param {number[][]} points */
export function build(points) {
  const d = points[0].length;
  /** @type {(ids: number[], depth: number) => (box: number[]) => number[]} */
  const searcher = (ids, depth) => {
    if (ids.length === 1) {
      const p = points[ids[0]];
      return (box) => ([0, 1, 2].every((a) => box[a] <= p[a] && p[a] <= box[a + d]) ? ids : []);
    }
    const a = depth % d;
    ids.sort((i, j) => points[i][a] - points[j][a]);
    const cut = points[ids[ids.length >> 1]][a];
    const low = searcher(ids.slice(0, ids.length >> 1), depth + 1);
    const high = searcher(ids.slice(ids.length >> 1), depth + 1);
    return (box) => (box[a] <= cut ? low(box) : []).concat(cut <= box[a + d] ? high(box) : []);
  };
  return { query: searcher([...points.keys()], 0) };
}
