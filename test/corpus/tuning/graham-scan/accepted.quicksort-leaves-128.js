// Graham's scan, randomised three-way quicksort with insertion sort up to 128: expected O(n log n). The leaves add at most 128 n.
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
function sort(items, cmp) {
  const a = items.slice();
  const go = (lo, hi) => {
    if (hi - lo <= 128) return insertion(a, lo, hi, cmp);
    const [l, r] = partition(a, lo, hi, a[lo + Math.floor(Math.random() * (hi - lo))], cmp);
    go(lo, l);
    go(r, hi);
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
