// The stack method with a heap where a merge would do: O(n log n). Each of n pops costs Θ(log n).
import { Heap, orient2d } from "geojudge";

function sort(items, cmp) {
  const h = new Heap(cmp, items),
    o = [];
  while (h.size) o.push(h.pop());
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
  const order = sort(range(n), cmp),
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
