// Equal-width buckets, with a link to the next non-empty one. Build O(n), query O(n) in the worst case.
// Forced by n - 2 values in 0..600, plus -10^7 and 10^7, with none equal to 300: one or two buckets hold
// nearly everything (width > 1200 for all legal n), and the empty query [300, 300] scans one with n / 2 or so.
export function build(values) {
  const n = values.length;
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  const bucketOf = (v) => Math.floor(((v - min) * n) / (max - min + 1));
  const buckets = values.map(() => []);
  values.forEach((v, i) => buckets[bucketOf(v)].push(i));
  const next = new Array(n + 1).fill(n);
  for (let b = n - 1; b >= 0; b--) next[b] = buckets[b].length > 0 ? b : next[b + 1];
  return {
    query(low, high) {
      const found = [];
      if (high < min || low > max) return found;
      const last = bucketOf(Math.min(high, max));
      for (let b = next[bucketOf(Math.max(low, min))]; b <= last; b = next[b + 1]) {
        for (const i of buckets[b]) if (low <= values[i] && values[i] <= high) found.push(i);
      }
      return found;
    },
  };
}
