// O(n²): n buckets by x, each sorted by insertion. A far point puts a whole cluster into one bucket.
const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const lex = (a, b) => a[0] - b[0] || a[1] - b[1];
function chain(P, s) {
  s = s.filter((v, k) => k === 0 || lex(P[v], P[s[k - 1]]) !== 0);
  if (s.length < 3) return s;
  const h = [];
  for (const i of s) {
    while (h.length > 1 && cross(P[h[h.length - 2]], P[h[h.length - 1]], P[i]) <= 0) h.pop();
    h.push(i);
  }
  const m = h.length;
  for (let k = s.length - 2; k >= 0; k--) {
    while (h.length > m && cross(P[h[h.length - 2]], P[h[h.length - 1]], P[s[k]]) <= 0) h.pop();
    h.push(s[k]);
  }
  h.pop();
  return h;
}
function bucketSort(a, key, cmp) {
  let lo = Infinity,
    hi = -Infinity;
  for (const v of a) {
    const k = key(v);
    if (k < lo) lo = k;
    if (k > hi) hi = k;
  }
  const B = a.map(() => []),
    out = [];
  for (const v of a) {
    const b = B[Math.min(a.length - 1, Math.floor(((key(v) - lo) / (hi - lo || 1)) * a.length))];
    let j = b.length;
    while (j > 0 && cmp(b[j - 1], v) > 0) {
      b[j] = b[j - 1];
      j--;
    }
    b[j] = v;
  }
  for (const b of B) for (const v of b) out.push(v);
  return out;
}
export function solve(P) {
  return chain(
    P,
    bucketSort(
      P.map((_, i) => i),
      (i) => P[i][0],
      (i, j) => lex(P[i], P[j]),
    ),
  );
}
