// A forest of 2-d trees of sizes 1, 2, 4, …, each built once by quickselect: expected build O(n log n), query O(√n + k). The roots of the sizes form a geometric series.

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
function select(a, lo, hi, k, cmp) {
  while (hi - lo > 1) {
    const [l, r] = partition(a, lo, hi, a[lo + Math.floor(Math.random() * (hi - lo))], cmp);
    if (k < l) hi = l;
    else if (k >= r) lo = r;
    else return;
  }
}
const range = (n) => Array.from({ length: n }, (_, i) => i);
function kd(P, a) {
  const d = P[0].length;
  const make = (lo, hi, ax) => {
    if (hi - lo <= 1) return { lo, hi, l: null };
    const m = (lo + hi) >> 1,
      cmp = (i, j) => P[i][ax] - P[j][ax] || i - j;
    select(a, lo, hi, m, cmp);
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
  const all = range(P.length),
    F = [];
  for (let s = 1; s <= P.length; s *= 2) F.push(kd(P, all.slice(s - 1, 2 * s - 1)));
  return {
    query(b) {
      const o = [];
      for (const t of F) t(b, o);
      return o;
    },
  };
}
