// A cover-tree sweep with leaves of 16 in every z-slice, by randomised quicksort: expected O(n² log n). There are under 2n slices of expected O(n log n).

function insertion(a, lo, hi, cmp) {
  for (let i = lo + 1; i < hi; i++) {
    const v = a[i];
    let j = i;
    while (j > lo && cmp(a[j - 1], v) > 0) {
      a[j] = a[j - 1];
      j--;
    }
    a[j] = v;
  }
}
function partition(a, lo, hi, p, cmp) {
  let l = lo,
    i = lo,
    r = hi;
  while (i < r) {
    const v = a[i],
      c = cmp(v, p);
    if (c < 0) {
      a[i++] = a[l];
      a[l++] = v;
    } else if (c > 0) {
      a[i] = a[--r];
      a[r] = v;
    } else i++;
  }
  return [l, r];
}
function sort(items, cmp) {
  const a = items.slice();
  const go = (lo, hi) => {
    if (hi - lo <= 16) return insertion(a, lo, hi, cmp);
    const [l, r] = partition(a, lo, hi, a[lo + Math.floor(Math.random() * (hi - lo))], cmp);
    go(lo, l);
    go(r, hi);
  };
  go(0, a.length);
  return a;
}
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
  const update = (t, lo, hi, a, b, d) => {
    if (b <= lo || hi <= a) return;
    if (a <= lo && hi <= b) {
      cover[t] += d;
      return;
    }
    if (hi - lo <= 16) {
      inner[t] = 0;
      for (let i = lo; i < hi; i++) {
        if (a <= i && i < b) cell[i] += d;
        if (cell[i]) inner[t] += ys[i + 1] - ys[i];
      }
      return;
    }
    const c = (lo + hi) >> 1;
    update(2 * t, lo, c, a, b, d);
    update(2 * t + 1, c, hi, a, b, d);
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
      update(1, 0, m, rank(r[1]), rank(r[3]), d);
      const next = len(1, 0, m);
      sides += Math.abs(next - now);
      now = next;
    }
  return { area, sides };
}
export function solve(B) {
  const zs = [...new Set(B.flatMap((b) => [b[2], b[5]]))].sort((a, b) => a - b);
  let v = 0;
  for (let i = 1; i < zs.length; i++) {
    const R = B.filter((b) => b[2] < zs[i] && zs[i] <= b[5] && b[0] < b[3] && b[1] < b[4]).map((b) => [
      b[0],
      b[1],
      b[3],
      b[4],
    ]);
    if (R.length) v += sweep(R).area * (zs[i] - zs[i - 1]);
  }
  return v;
}
