// Heapsort at the first call, binary search down to 64 values, then a scan: build O(n log n), query O(log n + k). The scan passes at most 64 unreported values.

function sort(items, cmp) {
  const a = items.slice();
  const sift = (i, n) => {
    for (;;) {
      let c = 2 * i + 1;
      if (c >= n) return;
      if (c + 1 < n && cmp(a[c + 1], a[c]) > 0) c++;
      if (cmp(a[c], a[i]) <= 0) return;
      const t = a[c];
      a[c] = a[i];
      a[i] = t;
      i = c;
    }
  };
  for (let i = a.length >> 1; i >= 0; i--) sift(i, a.length);
  for (let n = a.length - 1; n > 0; n--) {
    const t = a[0];
    a[0] = a[n];
    a[n] = t;
    sift(0, n);
  }
  return a;
}
const range = (n) => Array.from({ length: n }, (_, i) => i);
export function build(V) {
  let s;
  return {
    query(low, high) {
      s ??= sort(range(V.length), (i, j) => V[i] - V[j]);
      let lo = 0,
        hi = s.length;
      while (hi - lo > 64) {
        const m = (lo + hi) >> 1;
        if (V[s[m]] < low) lo = m;
        else hi = m;
      }
      const o = [];
      for (; lo < s.length && V[s[lo]] <= high; lo++) if (V[s[lo]] >= low) o.push(s[lo]);
      return o;
    },
  };
}
