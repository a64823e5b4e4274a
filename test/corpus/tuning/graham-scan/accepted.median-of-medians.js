// Graham's scan, quicksort on exact medians by median of medians: O(n log n). Each of log n levels is linear.
import { orient2d } from "geojudge";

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
function sort(items, cmp) {
  const a = items.slice();
  const go = (lo, hi) => {
    if (hi - lo < 2) return;
    const m = (lo + hi) >> 1;
    select(a, lo, hi, m, cmp);
    go(lo, m);
    go(m + 1, hi);
  };
  go(0, a.length);
  return a;
}
const lex = (p, q) => p[0] - q[0] || p[1] - q[1];
export function solve(P) {
  let o = P[0];
  for (const p of P) if (lex(p, o) < 0) o = p;
  const h = [o];
  for (const p of sort(
    P.filter((p) => lex(p, o)),
    (p, q) => -orient2d(o, p, q) || lex(p, q),
  )) {
    while (h.length > 1 && orient2d(h[h.length - 2], h[h.length - 1], p) <= 0) h.pop();
    h.push(p);
  }
  let s = 0;
  h.forEach((p, i) => {
    const q = h[(i + 1) % h.length];
    s += Math.hypot(p[0] - q[0], p[1] - q[1]);
  });
  return s;
}
