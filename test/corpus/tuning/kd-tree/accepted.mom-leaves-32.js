// 2-d tree by median of medians with leaves of 32: build O(n log n), query O(√n + k). Each level is linear, and leaves cost a constant.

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
function select(a, lo, hi, k, cmp) {
  while (hi - lo > 10) {
    const m = [];
    for (let i = lo; i + 5 <= hi; i += 5) {
      insertion(a, i, i + 5, cmp);
      m.push(a[i + 2]);
    }
    select(m, 0, m.length, m.length >> 1, cmp);
    const [l, r] = partition(a, lo, hi, m[m.length >> 1], cmp);
    if (k < l) hi = l;
    else if (k >= r) lo = r;
    else return;
  }
  insertion(a, lo, hi, cmp);
}
const range = (n) => Array.from({ length: n }, (_, i) => i);
function kd(P, a) {
  const d = P[0].length;
  const make = (lo, hi, ax) => {
    if (hi - lo <= 32) return { lo, hi, l: null };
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
  const t = kd(P, range(P.length));
  return { query: (b) => t(b, []) };
}
