// A 2-d tree with bounding boxes that always halves the wider side. Expected build O(n log n), query O(n).
// Forced by the points (1000 i - 9000000, 2 (i mod 2)) and full-width queries with y1 = y2 = 1: every split
// is by x, every box straddles the line, so all leaves are scanned and nothing is reported.
export function build(points) {
  function select(ids, rank, axis) {
    const pivot = points[ids[Math.floor(Math.random() * ids.length)]][axis];
    const less = [];
    const same = [];
    const more = [];
    for (const i of ids) {
      const v = points[i][axis];
      (v < pivot ? less : v > pivot ? more : same).push(i);
    }
    if (rank < less.length) return select(less, rank, axis).concat(same, more);
    const skipped = less.length + same.length;
    return less.concat(same, rank < skipped ? more : select(more, rank - skipped, axis));
  }
  function make(ids) {
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    for (const i of ids) {
      for (let a = 0; a < 2; a++) {
        box[a] = Math.min(box[a], points[i][a]);
        box[a + 2] = Math.max(box[a + 2], points[i][a]);
      }
    }
    if (ids.length <= 8) return { box, ids, kids: [] };
    const half = ids.length >> 1;
    const order = select(ids, half, box[2] - box[0] >= box[3] - box[1] ? 0 : 1);
    return { box, ids: [], kids: [make(order.slice(0, half)), make(order.slice(half))] };
  }
  const root = make(points.map((_, i) => i));
  return {
    query([x1, y1, x2, y2]) {
      const found = [];
      function visit({ box, ids, kids }) {
        if (box[0] > x2 || box[1] > y2 || box[2] < x1 || box[3] < y1) return;
        for (const i of ids) {
          const [x, y] = points[i];
          if (x1 <= x && x <= x2 && y1 <= y && y <= y2) found.push(i);
        }
        for (const kid of kids) visit(kid);
      }
      visit(root);
      return found;
    },
  };
}
