// A sweep with a segment tree whose nodes hold y values, and binary-search their ranks on every visit to find
// the median. O(n log^2 n). Forced by random rectangles: each event splits about 2 log n nodes, each by
// two searches of the whole list.
export function solve(rects) {
  const ys = [...new Set(rects.flatMap((r) => [r[1], r[3]]))].sort((a, b) => a - b);
  const cover = new Int32Array(4 * ys.length);
  const inner = new Float64Array(4 * ys.length);
  const length = (node, low, high) => (cover[node] > 0 ? high - low : inner[node]);
  function update(node, low, high, event) {
    if (event.y1 <= low && high <= event.y2) {
      cover[node] += event.change;
      return;
    }
    const mid = ys[(countBelow(ys, low) + countBelow(ys, high)) >> 1];
    if (event.y1 < mid) update(2 * node, low, mid, event);
    if (event.y2 > mid) update(2 * node + 1, mid, high, event);
    inner[node] = length(2 * node, low, mid) + length(2 * node + 1, mid, high);
  }
  const events = rects.flatMap(([x1, y1, x2, y2]) => [
    { x: x1, y1, y2, change: 1 },
    { x: x2, y1, y2, change: -1 },
  ]);
  events.sort((a, b) => a.x - b.x);
  const top = ys[ys.length - 1];
  let area = 0;
  let x = events[0].x;
  for (const event of events) {
    area += (event.x - x) * length(1, ys[0], top);
    x = event.x;
    update(1, ys[0], top, event);
  }
  return area;
}

function countBelow(sorted, value) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const mid = (low + high) >> 1;
    if (sorted[mid] < value) low = mid + 1;
    else high = mid;
  }
  return low;
}
