// Two balancing passes after merge sorting the already sorted points: O(n log n). The passes are linear, and the sort has log n linear levels.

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
function merge(a, b, cmp) {
  const o = [];
  let i = 0,
    j = 0;
  while (i < a.length || j < b.length)
    o.push(j === b.length || (i < a.length && cmp(a[i], b[j]) <= 0) ? a[i++] : b[j++]);
  return o;
}
function sort(a, cmp) {
  if (a.length <= 1) {
    const b = a.slice();
    insertion(b, 0, b.length, cmp);
    return b;
  }
  const m = a.length >> 1;
  return merge(sort(a.slice(0, m), cmp), sort(a.slice(m), cmp), cmp);
}
const range = (n) => Array.from({ length: n }, (_, i) => i);
export function solve(P, edges, up, down) {
  const n = P.length,
    w = edges.map(() => 1),
    sum = (l) => l.reduce((s, e) => s + w[e], 0),
    order = sort(range(n), (i, j) => P[i][1] - P[j][1] || P[i][0] - P[j][0]);
  for (let k = 1; k < n - 1; k++) {
    const v = order[k],
      d = sum(down[v]) - sum(up[v]);
    if (d > 0) w[up[v][0]] += d;
  }
  for (let k = n - 2; k > 0; k--) {
    const v = order[k],
      d = sum(up[v]) - sum(down[v]);
    if (d > 0) w[down[v][0]] += d;
  }
  return w;
}
