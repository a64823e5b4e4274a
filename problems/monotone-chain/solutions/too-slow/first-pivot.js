// O(n²): a quicksort on the first element, which splits off one point at a time when the points come sorted.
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
function qsort(a, cmp, lo = 0, hi = a.length - 1) {
  if (lo >= hi) return a;
  const p = a[lo];
  let i = lo,
    j = hi;
  while (i <= j) {
    while (cmp(a[i], p) < 0) i++;
    while (cmp(a[j], p) > 0) j--;
    if (i <= j) {
      const t = a[i];
      a[i++] = a[j];
      a[j--] = t;
    }
  }
  qsort(a, cmp, lo, j);
  qsort(a, cmp, i, hi);
  return a;
}
export function solve(P) {
  return chain(
    P,
    qsort(
      P.map((_, i) => i),
      (i, j) => lex(P[i], P[j]),
    ),
  );
}
