// 2-d tree with leaves of 16 that sorts at every node: build O(n log² n), query O(√n + k). Each of log n levels sorts by a new axis.

const range = (n) => Array.from({ length: n }, (_, i) => i);
function kd(P, a) {
  const d = P[0].length;
  const make = (lo, hi, ax) => {
    if (hi - lo <= 16) return { lo, hi, l: null };
    const m = (lo + hi) >> 1,
      cmp = (i, j) => P[i][ax] - P[j][ax] || i - j;
    a.slice(lo, hi)
      .sort(cmp)
      .forEach((v, i) => {
        a[lo + i] = v;
      });
    const v = P[a[m]][ax];
    return { ax, v, l: make(lo, m, (ax + 1) % d), r: make(m, hi, (ax + 1) % d) };
  };
  const root = make(0, a.length, 0);
  const go = (t, b, o) => {
    if (!t.l) {
      for (let i = t.lo; i < t.hi; i++) {
        const p = P[a[i]];
        let k = 0;
        while (k < d && b[k] <= p[k] && p[k] <= b[d + k]) k++;
        if (k === d) o.push(a[i]);
      }
      return o;
    }
    if (b[t.ax] <= t.v) go(t.l, b, o);
    if (b[d + t.ax] >= t.v) go(t.r, b, o);
    return o;
  };
  return (b, o) => go(root, b, o);
}
export function build(P) {
  const t = kd(P, range(P.length));
  return { query: (b) => t(b, []) };
}
