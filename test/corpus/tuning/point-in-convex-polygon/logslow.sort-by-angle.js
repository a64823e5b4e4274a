// Sorts the corners by angle with randomised quicksort, then a wedge search: expected build O(n log n), locate O(log n). The sort ignores the given order.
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
    if (hi - lo <= 16) return insertion(a, lo, hi, cmp);
    const [l, r] = partition(a, lo, hi, a[lo + Math.floor(Math.random() * (hi - lo))], cmp);
    go(lo, l);
    go(r, hi);
  };
  go(0, a.length);
  return a;
}
export function build(polygon) {
  const n = polygon.length;
  const P = [polygon[0]].concat(sort(polygon.slice(1), (p, q) => -orient2d(polygon[0], p, q)));
  const at = (i) => P[i],
    o = at(0),
    second = at(1),
    last = at(n - 1);
  return {
    locate(q) {
      const s = orient2d(o, second, q),
        t = orient2d(last, o, q);
      if (s < 0 || t < 0) return "outside";
      let lo = 1,
        hi = n - 1;
      while (hi - lo > 1) {
        const m = (lo + hi) >> 1;
        if (orient2d(o, at(m), q) >= 0) lo = m;
        else hi = m;
      }
      const e = orient2d(at(lo), at(lo + 1), q);
      return e < 0 ? "outside" : e && s && t ? "inside" : "boundary";
    },
  };
}
