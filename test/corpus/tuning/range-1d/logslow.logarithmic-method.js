// The logarithmic method with up to two sorted runs of each size: build O(n log n), query O(log² n + k). Every size up to n/2 keeps a run, and each run is binary searched.

function merge(a, b, cmp) {
  const o = [];
  let i = 0,
    j = 0;
  while (i < a.length || j < b.length)
    o.push(j === b.length || (i < a.length && cmp(a[i], b[j]) <= 0) ? a[i++] : b[j++]);
  return o;
}
function first(lo, hi, test) {
  while (lo < hi) {
    const m = (lo + hi) >> 1;
    if (test(m)) hi = m;
    else lo = m + 1;
  }
  return lo;
}
export function build(V) {
  const levels = [],
    cmp = (i, j) => V[i] - V[j];
  for (let i = 0; i < V.length; i++) {
    let run = [i];
    for (let h = 0; ; h++) {
      const l = (levels[h] ??= []);
      l.push(run);
      if (l.length < 3) break;
      run = merge(l.pop(), l.pop(), cmp);
    }
  }
  const runs = levels.flat();
  return {
    query(low, high) {
      const o = [];
      for (const r of runs)
        for (let j = first(0, r.length, (i) => V[r[i]] >= low); j < r.length && V[r[j]] <= high; j++) o.push(r[j]);
      return o;
    },
  };
}
