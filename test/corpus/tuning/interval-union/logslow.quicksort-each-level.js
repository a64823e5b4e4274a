// Divide and conquer that unites both halves' pieces after a fresh randomised quicksort: expected O(n log² n). On disjoint intervals each level costs Θ(n log n).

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
function unite(I) {
  if (I.length < 2) return I;
  const m = I.length >> 1,
    o = [];
  for (const [a, b] of sort(unite(I.slice(0, m)).concat(unite(I.slice(m))), (p, q) => p[0] - q[0])) {
    const t = o[o.length - 1];
    if (t && a <= t[1]) t[1] = Math.max(t[1], b);
    else o.push([a, b]);
  }
  return o;
}
export const solve = (I) => unite(I).reduce((s, [a, b]) => s + b - a, 0);
