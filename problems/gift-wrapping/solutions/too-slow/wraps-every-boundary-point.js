// O(n²): wraps to the nearest point of a tie, so it takes a pass for every point on an edge, and drops those at the end.
const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const lex = (a, b) => a[0] - b[0] || a[1] - b[1];
export function solve(P) {
  let a = 0,
    z = 0;
  for (let i = 0; i < P.length; i++) {
    if (lex(P[i], P[a]) < 0) a = i;
    if (lex(P[i], P[z]) > 0) z = i;
  }
  if (lex(P[a], P[z]) === 0) return [a];
  if (P.every((p) => cross(P[a], P[z], p) === 0)) return [a, z];
  const ring = [];
  let c = a,
    dx = 0,
    dy = -1;
  do {
    ring.push(c);
    let n = -1;
    const p = P[c];
    for (let i = 0; i < P.length; i++) {
      const q = P[i],
        x = q[0] - p[0],
        y = q[1] - p[1];
      if (dx * y - dy * x === 0 && dx * x + dy * y <= 0) continue;
      if (n < 0) {
        n = i;
        continue;
      }
      const t = cross(p, P[n], q);
      if (t < 0 || (t === 0 && Math.abs(x) + Math.abs(y) < Math.abs(P[n][0] - p[0]) + Math.abs(P[n][1] - p[1]))) n = i;
    }
    dx = P[n][0] - p[0];
    dy = P[n][1] - p[1];
    c = n;
  } while (lex(P[c], P[a]) !== 0);
  return ring.filter((v, k) => cross(P[ring.at(k - 1)], P[v], P[ring[(k + 1) % ring.length]]) > 0);
}
