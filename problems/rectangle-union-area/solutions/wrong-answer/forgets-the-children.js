// When a node's count drops to zero it takes the node for bare, although shorter intervals may lie below.

/** @param {import("geojudge").Rect[]} rects */
export function solve(rects) {
  const ys = [...new Set(rects.flatMap((r) => [r[1], r[3]]))].sort((a, b) => a - b);
  const count = Array(4 * ys.length).fill(0);
  const covered = Array(4 * ys.length).fill(0);
  /** @type {(v: number, l: number, r: number, event: number[]) => void} */
  const apply = (v, l, r, event) => {
    const [, y1, y2, delta] = event;
    if (y2 <= ys[l] || ys[r] <= y1) return;
    const whole = y1 <= ys[l] && ys[r] <= y2;
    if (whole) count[v] += delta;
    else {
      apply(2 * v, l, (l + r) >> 1, event);
      apply(2 * v + 1, (l + r) >> 1, r, event);
    }
    covered[v] = count[v] > 0 ? ys[r] - ys[l] : whole ? 0 : covered[2 * v] + covered[2 * v + 1];
  };
  const events = rects.flatMap(([x1, y1, x2, y2]) => [x1, x2].map((x) => [x, y1, y2, x === x1 ? 1 : -1]));
  let area = 0;
  for (const [i, event] of events.sort((a, b) => a[0] - b[0]).entries()) {
    if (i > 0) area += covered[1] * (event[0] - events[i - 1][0]);
    apply(1, 0, ys.length - 1, event);
  }
  return area;
}
