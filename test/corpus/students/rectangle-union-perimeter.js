// Two sweeps that add up the changes of the covered length, in a tree of minima and their lengths: O(n log n).

class Cover {
  least = 0;
  shift = 0;
  constructor(ys) {
    this.low = ys[0];
    this.high = ys.at(-1);
    this.length = this.high - this.low;
    const mid = ys.length >> 1;
    this.kids = ys.length > 2 ? [new Cover(ys.slice(0, mid + 1)), new Cover(ys.slice(mid))] : [];
  }

  add(low, high, by) {
    if (high <= this.low || this.high <= low) return;
    if (low <= this.low && this.high <= high) {
      this.shift += by;
      this.least += by;
      return;
    }
    for (const kid of this.kids) kid.add(low, high, by);
    const least = Math.min(this.kids[0].least, this.kids[1].least);
    this.length = this.kids.reduce((sum, kid) => sum + (kid.least === least ? kid.length : 0), 0);
    this.least = least + this.shift;
  }

  get bare() {
    return this.least === 0 ? this.length : 0;
  }
}

function upright(rects) {
  const cover = new Cover([...new Set(rects.flatMap((r) => [r[1], r[3]]))].sort((a, b) => a - b));
  const events = rects.flatMap(([x1, y1, x2, y2]) => [
    [x1, 1, y1, y2],
    [x2, -1, y1, y2],
  ]);
  let total = 0;
  for (const [, by, low, high] of events.sort((e, f) => e[0] - f[0] || f[1] - e[1])) {
    const before = cover.bare;
    cover.add(low, high, by);
    total += Math.abs(cover.bare - before);
  }
  return total;
}

export const solve = (rects) => upright(rects) + upright(rects.map(([x1, y1, x2, y2]) => [y1, x1, y2, x2]));
