// Heapsort and scan up to 1,024 vertices, Melkman's deque above: O(n). The small case is a constant, and each vertex enters the deque at most twice.
import { orient2d } from "geojudge";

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
function melkman(P) {
  const n = P.length,
    D = new Array(2 * n + 8);
  let k = 2;
  while (!orient2d(P[0], P[1], P[k])) k++;
  let b = n + 2,
    t = b + 3;
  const left = orient2d(P[0], P[k - 1], P[k]) > 0;
  D[b] = D[t] = k;
  D[b + 1] = left ? 0 : k - 1;
  D[b + 2] = left ? k - 1 : 0;
  for (let i = k + 1; i < n; i++) {
    const top = () => orient2d(P[D[t - 1]], P[D[t]], P[i]),
      bottom = () => orient2d(P[D[b]], P[D[b + 1]], P[i]);
    if (top() >= 0 && bottom() >= 0) continue;
    while (top() <= 0) t--;
    while (bottom() <= 0) b++;
    D[++t] = i;
    D[--b] = i;
  }
  return D.slice(b, t);
}
export const solve = (P) =>
  P.length <= 1024
    ? hull(
        P,
        sort(range(P.length), (i, j) => lex(P[i], P[j])),
      )
    : melkman(P);
