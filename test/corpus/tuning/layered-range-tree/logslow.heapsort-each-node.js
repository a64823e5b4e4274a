// Fractional cascading whose lists are heapsorted, not merged: build O(n log² n), count O(log n). Each of log n levels costs Θ(n log n), beside the linear linking.

function sort(items, cmp) {
  const a = items.slice();
  const sift = (i, n) => {
    for (;;) {
      let c = 2 * i + 1;
      if (c >= n) return;
      if (c + 1 < n && cmp(a[c + 1], a[c]) > 0) c++;
      if (cmp(a[c], a[i]) <= 0) return;
      const t = a[c];
      a[c] = a[i];
      a[i] = t;
      i = c;
    }
  };
  for (let i = a.length >> 1; i >= 0; i--) sift(i, a.length);
  for (let n = a.length - 1; n > 0; n--) {
    const t = a[0];
    a[0] = a[n];
    a[n] = t;
    sift(0, n);
  }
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
export function build(points) {
  const P = points.slice().sort((p, q) => p[0] - q[0]),
    num = (a, b) => a - b;
  const make = (lo, hi) => {
    if (hi - lo <= 1)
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
      ys = sort(l.ys.concat(r.ys), num);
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
