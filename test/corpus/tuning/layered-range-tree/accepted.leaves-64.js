// Fractional cascading with scanned leaves of 64: build O(n log n), count O(log n). Levels are merged linearly, and a count scans at most two leaves.

function merge(a, b, cmp) {
  const o = [];
  let i = 0,
    j = 0;
  while (i < a.length || j < b.length)
    o.push(j === b.length || (i < a.length && cmp(a[i], b[j]) <= 0) ? a[i++] : b[j++]);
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
export function build(points) {
  const P = points.slice().sort((p, q) => p[0] - q[0]),
    num = (a, b) => a - b;
  const make = (lo, hi) => {
    if (hi - lo <= 64)
      return {
        lo,
        hi,
        l: null,
        ys: P.slice(lo, hi)
          .map((p) => p[1])
          .sort(num),
      };
    const m = (lo + hi) >> 1,
      l = make(lo, m),
      r = make(m, hi),
      ys = merge(l.ys, r.ys, num);
    const link = (c) => {
      const o = [];
      let j = 0;
      for (const y of ys) {
        while (j < c.length && c[j] < y) j++;
        o.push(j);
      }
      o.push(c.length);
      return o;
    };
    return { lo, hi, l, r, ys, L: link(l.ys), R: link(r.ys) };
  };
  const root = make(0, P.length),
    n = P.length;
  return {
    count([x1, y1, x2, y2]) {
      const a = first(0, n, (i) => P[i][0] >= x1),
        b = first(0, n, (i) => P[i][0] > x2);
      const go = (t, u, v) => {
        if (b <= t.lo || t.hi <= a) return 0;
        if (a <= t.lo && t.hi <= b) return v - u;
        if (t.l) return go(t.l, t.L[u], t.L[v]) + go(t.r, t.R[u], t.R[v]);
        let s = 0;
        for (let i = Math.max(a, t.lo); i < Math.min(b, t.hi); i++) if (y1 <= P[i][1] && P[i][1] <= y2) s++;
        return s;
      };
      return go(
        root,
        first(0, n, (i) => root.ys[i] >= y1),
        first(0, n, (i) => root.ys[i] > y2),
      );
    },
  };
}
