// Every slab sorted by randomised quicksort with leaves of 32: expected build O(n² log n), below O(log n). There are 2n slabs, and a query makes two binary searches.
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
    if (hi - lo <= 32) return insertion(a, lo, hi, cmp);
    const [l, r] = partition(a, lo, hi, a[lo + Math.floor(Math.random() * (hi - lo))], cmp);
    go(lo, l);
    go(r, hi);
  };
  go(0, a.length);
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
// Segments are { a, b, id } with a left of b. A locator finds the highest one under q.
const above = (s, t) => (s.a[0] >= t.a[0] ? orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b) : -above(t, s));
const stops = (S) => [...new Set(S.flatMap((s) => [s.a[0], s.b[0]]))].sort((a, b) => a - b);
function locator(S, least) {
  const xs = stops(S),
    slabs = xs.map((x) =>
      sort(
        S.filter((s) => s.a[0] <= x && x < s.b[0]),
        above,
      ),
    );
  return (q) => {
    const L = slabs[first(0, xs.length, (i) => xs[i] > q[0]) - 1];
    if (!L) return null;
    return L[first(0, L.length, (i) => orient2d(L[i].a, L[i].b, q) < least) - 1];
  };
}
export function build(segments) {
  const find = locator(
    segments.map(([a, b], id) => (a[0] < b[0] ? { a, b, id } : { a: b, b: a, id })).filter((s) => s.a[0] < s.b[0]),
    1,
  );
  return { below: (q) => find(q)?.id ?? null };
}
