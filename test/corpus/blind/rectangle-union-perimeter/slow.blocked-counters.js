// Two sweeps over cover counters kept in blocks of about sqrt n, with one lazy counter a block. O(n sqrt n).
// Forced by n large random rectangles with distinct coordinates: each side crosses order sqrt n blocks and cells.
function sidesAcross(rects, axis) {
  const other = 1 - axis;
  const ys = [...new Set(rects.flatMap((r) => [r[other], r[other + 2]]))].sort((a, b) => a - b);
  const rank = new Map(ys.map((y, i) => [y, i]));
  const size = Math.ceil(Math.sqrt(ys.length));
  const cells = new Int32Array(ys.length);
  const whole = new Int32Array(size);
  const partial = new Float64Array(size);
  const events = rects.flatMap((r) => [
    [r[axis], 1, r],
    [r[axis + 2], -1, r],
  ]);
  events.sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  let total = 0;
  for (const [, change, r] of events) {
    const end = rank.get(r[other + 2]);
    const flips = change === 1 ? 1 : 0;
    let i = rank.get(r[other]);
    while (i < end) {
      const block = (i / size) | 0;
      if (i % size === 0 && i + size <= end) {
        whole[block] += change;
        if (whole[block] === flips) total += ys[i + size] - ys[i] - partial[block];
        i += size;
      } else {
        cells[i] += change;
        if (cells[i] === flips) {
          partial[block] += change * (ys[i + 1] - ys[i]);
          if (whole[block] === 0) total += ys[i + 1] - ys[i];
        }
        i++;
      }
    }
  }
  return total;
}

export function solve(rects) {
  return sidesAcross(rects, 0) + sidesAcross(rects, 1);
}
