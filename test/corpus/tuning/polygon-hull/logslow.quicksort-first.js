// Randomised quicksort, then Andrew's scan: expected O(n log n). The sort ignores the polygon's order.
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
    if (hi - lo <= 1) return insertion(a, lo, hi, cmp);
    const [l, r] = partition(a, lo, hi, a[lo + Math.floor(Math.random() * (hi - lo))], cmp);
    go(lo, l);
    go(r, hi);
  };
  go(0, a.length);
  return a;
}
const range = (n) => Array.from({ length: n }, (_, i) => i);
const lex = (p, q) => p[0] - q[0] || p[1] - q[1];
function chain(P, ids, s) {
  const c = [];
  for (const i of ids) {
    if (c.length && !lex(P[c[c.length - 1]], P[i])) continue;
    while (c.length > 1 && s * orient2d(P[c[c.length - 2]], P[c[c.length - 1]], P[i]) <= 0) c.pop();
    c.push(i);
  }
  return c;
}
const hull = (P, ids) => chain(P, ids, 1).concat(chain(P, ids, -1).slice(1, -1).reverse());
export function solve(P) {
  return hull(
    P,
    sort(range(P.length), (i, j) => lex(P[i], P[j])),
  );
}
