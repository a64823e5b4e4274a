// Two sweeps with a cover tree with leaves of 16, sorted by a scapegoat tree: O(n log n). Each tree operation is amortised O(log n).

function makeSet(cmp) {
  let root = null;
  const sz = (t) => (t ? t.n : 0);
  const flat = (t, o) => {
    if (t) {
      flat(t.l, o);
      o.push(t.v);
      flat(t.r, o);
    }
    return o;
  };
  const make = (a, lo, hi) => {
    if (lo >= hi) return null;
    const m = (lo + hi) >> 1;
    return { v: a[m], n: hi - lo, l: make(a, lo, m), r: make(a, m + 1, hi) };
  };
  const fix = (t) => {
    t.n = 1 + sz(t.l) + sz(t.r);
    return Math.max(sz(t.l), sz(t.r)) > 0.75 * t.n ? make(flat(t, []), 0, t.n) : t;
  };
  const put = (t, v) => {
    if (!t) return { v, n: 1, l: null, r: null };
    if (cmp(v, t.v) < 0) t.l = put(t.l, v);
    else t.r = put(t.r, v);
    return fix(t);
  };
  const drop = (t, v) => {
    const c = cmp(v, t.v);
    if (c < 0) t.l = drop(t.l, v);
    else if (c > 0) t.r = drop(t.r, v);
    else {
      if (!t.l || !t.r) return t.l || t.r;
      let m = t.r;
      while (m.l) m = m.l;
      t.v = m.v;
      t.r = drop(t.r, m.v);
    }
    return fix(t);
  };
  return {
    size: () => sz(root),
    add(v) {
      root = put(root, v);
    },
    del(v) {
      root = drop(root, v);
    },
    cut(test) {
      let a, b;
      for (let t = root; t; )
        if (test(t.v)) {
          b = t.v;
          t = t.l;
        } else {
          a = t.v;
          t = t.r;
        }
      return [a, b];
    },
  };
}
function sort(a, cmp) {
  const c = (i, j) => cmp(a[i], a[j]) || i - j,
    s = makeSet(c),
    o = [];
  for (let i = 0; i < a.length; i++) s.add(i);
  while (s.size()) {
    const i = s.cut(() => true)[1];
    o.push(a[i]);
    s.del(i);
  }
  return o;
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
export const solve = (R) => sweep(R).sides + sweep(R.map((r) => [r[1], r[0], r[3], r[2]])).sides;
