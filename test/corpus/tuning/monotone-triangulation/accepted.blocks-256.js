// The stack method, its chains merged and then re-sorted in blocks of 256 by heapsort: O(n). A block costs a constant, and each vertex is pushed at most twice.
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
function merge(a, b, cmp) {
  const o = [];
  let i = 0,
    j = 0;
  while (i < a.length || j < b.length)
    o.push(j === b.length || (i < a.length && cmp(a[i], b[j]) <= 0) ? a[i++] : b[j++]);
  return o;
}
function blocks(a, cmp) {
  const B = 256,
    o = [];
  for (let i = 0; i < a.length; i += B) for (const v of sort(a.slice(i, i + B), cmp)) o.push(v);
  return o;
}
const range = (n) => Array.from({ length: n }, (_, i) => i);
export function solve(P) {
  const n = P.length,
    cmp = (i, j) => P[i][1] - P[j][1] || P[i][0] - P[j][0];
  let lo = 0,
    hi = 0;
  for (let i = 1; i < n; i++) {
    if (cmp(i, lo) < 0) lo = i;
    if (cmp(i, hi) > 0) hi = i;
  }
  const side = new Array(n).fill(-1),
    right = [],
    left = [];
  for (let i = lo; i !== hi; i = (i + 1) % n) {
    side[i] = 1;
    right.push(i);
  }
  for (let i = hi; i !== lo; i = (i + 1) % n) left.push(i);
  const order = blocks(merge(right, left.reverse(), cmp), cmp),
    T = [];
  let S = [order[0], order[1]];
  for (let k = 2; k < n; k++) {
    const v = order[k],
      top = S[S.length - 1];
    if (k === n - 1 || side[v] !== side[top]) {
      for (let i = 1; i < S.length; i++) T.push([S[i - 1], S[i], v]);
      S = [top, v];
    } else {
      while (S.length > 1 && side[v] * orient2d(P[S[S.length - 2]], P[S[S.length - 1]], P[v]) > 0) {
        const u = S.pop();
        T.push([S[S.length - 1], u, v]);
      }
      S.push(v);
    }
  }
  return T;
}
