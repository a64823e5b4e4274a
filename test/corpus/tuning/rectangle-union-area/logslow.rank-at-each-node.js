// Sweep with a cover tree that finds the ranks of both ends anew at every node: O(n log² n). An event makes two binary searches at each of O(log n) nodes.

const sort = (a, cmp) => a.slice().sort(cmp);
function first(lo, hi, test) {
  while (lo < hi) {
    const m = (lo + hi) >> 1;
    if (test(m)) hi = m;
    else lo = m + 1;
  }
  return lo;
}
function sweep(R) {
  const ys = sort(
      R.flatMap((r) => [r[1], r[3]]),
      (a, b) => a - b,
    ).filter((y, i, a) => !i || y !== a[i - 1]),
    m = ys.length - 1;
  const rank = (y) => first(0, m + 1, (i) => ys[i] >= y);
  const cover = new Int32Array(4 * m + 4),
    inner = new Float64Array(4 * m + 4),
    cell = new Int32Array(m + 1);
  const len = (t, lo, hi) => (cover[t] ? ys[hi] - ys[lo] : inner[t]);
  const update = (t, lo, hi, y1, y2, d) => {
    const a = rank(y1),
      b = rank(y2);
    if (b <= lo || hi <= a) return;
    if (a <= lo && hi <= b) {
      cover[t] += d;
      return;
    }
    if (hi - lo <= 1) {
      inner[t] = 0;
      for (let i = lo; i < hi; i++) {
        if (a <= i && i < b) cell[i] += d;
        if (cell[i]) inner[t] += ys[i + 1] - ys[i];
      }
      return;
    }
    const c = (lo + hi) >> 1;
    update(2 * t, lo, c, y1, y2, d);
    update(2 * t + 1, c, hi, y1, y2, d);
    inner[t] = len(2 * t, lo, c) + len(2 * t + 1, c, hi);
  };
  let area = 0,
    sides = 0,
    x0 = 0,
    now = 0;
  if (m > 0)
    for (const [x, d, r] of sort(
      R.flatMap((r) => [
        [r[0], 1, r],
        [r[2], -1, r],
      ]),
      (e, f) => e[0] - f[0] || f[1] - e[1],
    )) {
      area += now * (x - x0);
      x0 = x;
      update(1, 0, m, r[1], r[3], d);
      const next = len(1, 0, m);
      sides += Math.abs(next - now);
      now = next;
    }
  return { area, sides };
}
export const solve = (R) => sweep(R).area;
