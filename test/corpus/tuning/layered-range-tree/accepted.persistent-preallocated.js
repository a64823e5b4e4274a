// Persistent counting tree in typed arrays sized by the limit 16,384: build O(n log n), count O(log n). Each insertion copies one path, each count walks four, and the pool is a constant.

function first(lo, hi, test) {
  while (lo < hi) {
    const m = (lo + hi) >> 1;
    if (test(m)) hi = m;
    else lo = m + 1;
  }
  return lo;
}
export function build(points) {
  const CAP = 16384 * 16 + 1,
    L = new Int32Array(CAP),
    R = new Int32Array(CAP),
    C = new Int32Array(CAP);
  let used = 1;
  const n = points.length,
    P = points.slice().sort((p, q) => p[0] - q[0]),
    ys = P.map((p) => p[1]).sort((a, b) => a - b),
    roots = [0];
  const put = (t, lo, hi, k) => {
    const u = used++;
    L[u] = L[t];
    R[u] = R[t];
    C[u] = C[t] + 1;
    if (hi - lo > 1) {
      const m = (lo + hi) >> 1;
      if (k < m) L[u] = put(L[t], lo, m, k);
      else R[u] = put(R[t], m, hi, k);
    }
    return u;
  };
  P.forEach((p, j) =>
    roots.push(
      put(
        roots[j],
        0,
        n,
        first(0, n, (i) => ys[i] >= p[1]),
      ),
    ),
  );
  const under = (t, lo, hi, k) => {
    if (!t || k <= lo) return 0;
    if (hi <= k) return C[t];
    const m = (lo + hi) >> 1;
    return k <= m ? under(L[t], lo, m, k) : C[L[t]] + under(R[t], m, hi, k);
  };
  return {
    count([x1, y1, x2, y2]) {
      const a = roots[first(0, n, (i) => P[i][0] >= x1)],
        b = roots[first(0, n, (i) => P[i][0] > x2)],
        u = first(0, n, (i) => ys[i] >= y1),
        v = first(0, n, (i) => ys[i] > y2);
      return under(b, 0, n, v) - under(b, 0, n, u) - under(a, 0, n, v) + under(a, 0, n, u);
    },
  };
}
