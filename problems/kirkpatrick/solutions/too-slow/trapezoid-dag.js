// Expected O(n log n) to build: a randomised trapezoidal map in place of the hierarchy.
import { orient2d } from "geojudge";

const lex = (p, q) => p[0] - q[0] || p[1] - q[1];
const seg = (p, q, id) => (lex(p, q) < 0 ? { a: p, b: q, id } : { a: q, b: p, id });
/** Positive if s is above t, for segments that share an x-range. */
const order = (s, t) =>
  s === t ? 0 : lex(s.a, t.a) >= 0 ? orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b) : -order(t, s);
function locator(all, under) {
  const segs = all.filter((s) => s.a[0] < s.b[0]);
  for (let i = segs.length - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [segs[i], segs[j]] = [segs[j], segs[i]];
  }

  const root = {};
  for (const s of segs) {
    const hit = [];
    for (let p = s.a; ; ) {
      let t = root;
      while (t.lo) t = (t.p ? lex(p, t.p) >= 0 : order(s, t.s) > 0) ? t.hi : t.lo;
      hit.push(t);
      if (!t.right || lex(t.right, s.b) >= 0) break;
      p = t.right;
    }
    let up, down;
    hit.forEach((t, i) => {
      const left = i ? t.left : s.a,
        last = i === hit.length - 1,
        right = last ? s.b : t.right;
      const side = i ? orient2d(s.a, s.b, left) : 0;
      if (side >= 0) up = { top: t.top, bottom: s, left };
      if (side <= 0) down = { top: s, bottom: t.bottom, left };
      up.right = down.right = right;
      let n = { s, lo: down, hi: up };
      if (last && (!t.right || lex(t.right, s.b)))
        n = { p: s.b, lo: n, hi: { top: t.top, bottom: t.bottom, left: s.b, right: t.right } };
      if (!i && (!t.left || lex(t.left, s.a)))
        n = { p: s.a, hi: n, lo: { top: t.top, bottom: t.bottom, left: t.left, right: s.a } };
      t.p = n.p;
      t.s = n.s;
      t.lo = n.lo;
      t.hi = n.hi;
    });
  }
  return (q) => {
    let t = root;
    while (t.lo) t = (t.p ? q[0] >= t.p[0] : under(t.s, q)) ? t.hi : t.lo;
    return t.bottom ?? null;
  };
}
export function build(points, triangles) {
  const edges = new Map(),
    rim = [];
  triangles.forEach((f, id) => {
    f.forEach((u, i) => {
      const v = f[(i + 1) % 3],
        key = Math.min(u, v) * points.length + Math.max(u, v);
      if (!edges.has(key)) edges.set(key, seg(points[u], points[v], -1));
      if (lex(points[u], points[v]) < 0) edges.get(key).id = id;
      if (u < 3 && v < 3) rim.push(id);
    });
  });
  const find = locator([...edges.values()], (s, q) => orient2d(s.a, s.b, q) >= 0);
  const holds = (t, q) => t.every((u, i) => orient2d(points[u], points[t[(i + 1) % 3]], q) >= 0);
  return {
    locate(q) {
      const id = find(q)?.id ?? -1;
      return id >= 0 ? id : (rim.find((t) => holds(triangles[t], q)) ?? null);
    },
  };
}
