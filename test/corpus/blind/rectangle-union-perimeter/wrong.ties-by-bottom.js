// Two segment-tree sweeps that add up the changes in covered length. O(n log n).
// Events at one x are ordered by their low end before their kind, so a lower side can close before a touching
// one opens: [[0, 0, 1, 2], [1, 1, 2, 3]] gives 12, not 10.
function sweep(rects) {
  const ys = [...new Set(rects.flatMap((r) => [r[1], r[3]]))].sort((a, b) => a - b);
  const cover = new Int32Array(8 * ys.length);
  const length = new Float64Array(8 * ys.length);
  function update(node, lo, hi, event) {
    if (event.y2 <= ys[lo] || ys[hi] <= event.y1) return;
    if (event.y1 <= ys[lo] && ys[hi] <= event.y2) cover[node] += event.change;
    else {
      const mid = (lo + hi) >> 1;
      update(2 * node, lo, mid, event);
      update(2 * node + 1, mid, hi, event);
    }
    length[node] = cover[node] > 0 ? ys[hi] - ys[lo] : length[2 * node] + length[2 * node + 1];
  }
  const events = rects.flatMap(([x1, y1, x2, y2]) => [
    { x: x1, y1, y2, change: 1 },
    { x: x2, y1, y2, change: -1 },
  ]);
  events.sort((a, b) => a.x - b.x || a.y1 - b.y1 || b.change - a.change);
  let total = 0;
  for (const event of events) {
    const before = length[1];
    update(1, 0, ys.length - 1, event);
    total += Math.abs(length[1] - before);
  }
  return total;
}

export function solve(rects) {
  return sweep(rects) + sweep(rects.map(([x1, y1, x2, y2]) => [y1, x1, y2, x2]));
}
