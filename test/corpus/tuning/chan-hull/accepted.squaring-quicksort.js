// Chan's algorithm with m = 4, 16, 256, …, randomised quicksort and advancing tangent pointers: expected O(n log h). A round costs O(n log m), and log m doubles until m >= h.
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
  const cmp = (i, j) => lex(P[i], P[j]),
    all = range(P.length),
    start = all.reduce((a, b) => (cmp(b, a) < 0 ? b : a));
  for (let m = 4; ; m *= m) {
    const groups = [];
    for (let i = 0; i < P.length; i += m) groups.push(sort(all.slice(i, i + m), cmp));
    const wrap = (s) => {
      const C = groups.map((g) => chain(P, g, s)),
        at = C.map(() => 0),
        o = [start];
      while (o.length <= m) {
        const p = o[o.length - 1];
        let best = -1;
        C.forEach((c, g) => {
          let j = at[g];
          while (j < c.length && cmp(c[j], p) <= 0) j++;
          while (j + 1 < c.length && s * orient2d(P[p], P[c[j]], P[c[j + 1]]) <= 0) j++;
          at[g] = j;
          if (j < c.length && (best < 0 || (s * orient2d(P[p], P[best], P[c[j]]) || cmp(best, c[j])) < 0)) best = c[j];
        });
        if (best < 0) return o;
        o.push(best);
      }
      return null;
    };
    const lower = wrap(1),
      upper = lower && wrap(-1);
    if (upper) return lower.concat(upper.slice(1, -1).reverse());
  }
}
