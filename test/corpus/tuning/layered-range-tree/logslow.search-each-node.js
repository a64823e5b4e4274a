// Plain range tree: build O(n log n), count O(log² n). Each of O(log n) canonical nodes is binary searched.

function first(lo, hi, test) {
  while (lo < hi) {
    const m = (lo + hi) >> 1;
    if (test(m)) hi = m;
    else lo = m + 1;
  }
  return lo;
}
function merge(a, b, cmp) {
  const o = [];
  let i = 0,
    j = 0;
  while (i < a.length || j < b.length)
    o.push(j === b.length || (i < a.length && cmp(a[i], b[j]) <= 0) ? a[i++] : b[j++]);
  return o;
}
function planar(points, X, Y) {
  const P = points.slice().sort((p, q) => p[X] - q[X]),
    num = (a, b) => a - b;
  const make = (lo, hi) => {
    if (hi - lo <= 1)
      return {
        lo,
        hi,
        l: null,
        ys: P.slice(lo, hi)
          .map((p) => p[Y])
          .sort(num),
      };
    const m = (lo + hi) >> 1,
      l = make(lo, m),
      r = make(m, hi);
    return { lo, hi, l, r, ys: merge(l.ys, r.ys, num) };
  };
  const root = make(0, P.length);
  return (x1, y1, x2, y2) => {
    const a = first(0, P.length, (i) => P[i][X] >= x1),
      b = first(0, P.length, (i) => P[i][X] > x2);
    const go = (t) => {
      if (b <= t.lo || t.hi <= a) return 0;
      if (a <= t.lo && t.hi <= b)
        return first(0, t.ys.length, (i) => t.ys[i] > y2) - first(0, t.ys.length, (i) => t.ys[i] >= y1);
      if (t.l) return go(t.l) + go(t.r);
      let s = 0;
      for (let i = Math.max(a, t.lo); i < Math.min(b, t.hi); i++) if (y1 <= P[i][Y] && P[i][Y] <= y2) s++;
      return s;
    };
    return go(root);
  };
}
export function build(P) {
  const f = planar(P, 0, 1);
  return { count: (r) => f(r[0], r[1], r[2], r[3]) };
}
