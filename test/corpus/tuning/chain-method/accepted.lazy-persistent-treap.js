// Slabs in a persistent treap, built at the first call: expected build O(n log n), locate expected O(log n). Each edge copies two paths, and a query walks one.
import { orient2d } from "geojudge";

function first(lo, hi, test) {
  while (lo < hi) {
    const m = (lo + hi) >> 1;
    if (test(m)) hi = m;
    else lo = m + 1;
  }
  return lo;
}
// Segments are { a, b, id } with a left of b. A locator finds the highest one under q.
const above = (s, t) => (s.a[0] >= t.a[0] ? orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b) : -above(t, s));
const stops = (S) => [...new Set(S.flatMap((s) => [s.a[0], s.b[0]]))].sort((a, b) => a - b);
function locator(S, least) {
  const xs = stops(S),
    slab = (x) => first(0, xs.length, (i) => xs[i] > x) - 1,
    starts = xs.map(() => []),
    ends = xs.map(() => []);
  for (const s of S) {
    starts[slab(s.a[0])].push(s);
    ends[slab(s.b[0])].push(s);
  }
  const copy = (t, l, r) => ({ s: t.s, p: t.p, l, r });
  const split = (t, s) => {
    if (!t) return [null, null];
    if (above(t.s, s) < 0) {
      const [a, b] = split(t.r, s);
      return [copy(t, t.l, a), b];
    }
    const [a, b] = split(t.l, s);
    return [a, copy(t, b, t.r)];
  };
  const join = (a, b) => (!a || !b ? a || b : a.p > b.p ? copy(a, a.l, join(a.r, b)) : copy(b, join(a, b.l), b.r));
  const put = (t, x) =>
    !t || x.p > t.p
      ? copy(x, ...split(t, x.s))
      : above(x.s, t.s) < 0
        ? copy(t, put(t.l, x), t.r)
        : copy(t, t.l, put(t.r, x));
  const drop = (t, s) =>
    t.s === s ? join(t.l, t.r) : above(s, t.s) < 0 ? copy(t, drop(t.l, s), t.r) : copy(t, t.l, drop(t.r, s));
  let root = null;
  const roots = xs.map((_, i) => {
    for (const s of ends[i]) root = drop(root, s);
    for (const s of starts[i]) root = put(root, { s, p: Math.random() });
    return root;
  });
  return (q) => {
    let best = null;
    for (let t = roots[slab(q[0])]; t; )
      if (orient2d(t.s.a, t.s.b, q) >= least) {
        best = t.s;
        t = t.r;
      } else t = t.l;
    return best;
  };
}
function prepare(points, faces) {
  const P = points.map(([x, y]) => [y, x]),
    E = new Map();
  faces.forEach((f, id) =>
    f.forEach((u, i) => {
      const v = f[(i + 1) % f.length];
      if (P[u][0] > P[v][0]) E.set(v * P.length + u, { a: P[v], b: P[u], id });
      else if (P[u][0] < P[v][0] && !E.has(u * P.length + v)) E.set(u * P.length + v, { a: P[u], b: P[v], id: null });
    }),
  );
  const find = locator([...E.values()], 0);
  return { locate: ([x, y]) => find([y, x])?.id ?? null };
}
export function build(points, faces) {
  let s;
  return { locate: (q) => (s ??= prepare(points, faces)).locate(q) };
}
