// Slabs between blocks of B points and within each block, B the power of two at or above √n: build O(n²), query O(log n + k). The tables cost (n/B)² n + n B², and a query searches three slabs.

const range = (n) => Array.from({ length: n }, (_, i) => i);
function first(lo, hi, test) {
  while (lo < hi) {
    const m = (lo + hi) >> 1;
    if (test(m)) hi = m;
    else lo = m + 1;
  }
  return lo;
}
export function build(P) {
  const n = P.length,
    X = range(n).sort((i, j) => P[i][0] - P[j][0]),
    byY = range(n).sort((i, j) => P[X[i]][1] - P[X[j]][1]),
    slabs = new Map();
  let B = 1;
  while (B * B < n) B *= 2;
  const store = (from, a, b) =>
    slabs.set(
      a * (n + 1) + b,
      from.filter((r) => a <= r && r < b),
    );
  for (let s = 0; s < n; s += B) {
    for (let b = s + B; b <= n; b += B) store(byY, s, b);
    const e = Math.min(n, s + B),
      own = byY.filter((r) => s <= r && r < e);
    for (let a = s; a < e; a++) for (let b = a + 1; b <= e; b++) store(own, a, b);
  }
  return {
    query([x1, y1, x2, y2]) {
      const a = first(0, n, (i) => P[X[i]][0] >= x1),
        b = first(0, n, (i) => P[X[i]][0] > x2),
        o = [];
      const ask = (u, v) => {
        if (u >= v) return;
        const l = slabs.get(u * (n + 1) + v);
        for (let j = first(0, l.length, (i) => P[X[l[i]]][1] >= y1); j < l.length && P[X[l[j]]][1] <= y2; j++)
          o.push(X[l[j]]);
      };
      const u = Math.ceil(a / B) * B,
        v = Math.floor(b / B) * B;
      if (u > v) ask(a, b);
      else {
        ask(a, u);
        ask(u, v);
        ask(v, b);
      }
      return o;
    },
  };
}
