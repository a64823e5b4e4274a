// Splay-tree sort, then Andrew's scan: O(n log n). There are 3n splay operations of amortised O(log n).
import { orient2d } from "geojudge";

function makeSet(cmp) {
  let root = null,
    n = 0;
  const rotate = (x) => {
    const p = x.p,
      g = p.p;
    if (p.l === x) {
      p.l = x.r;
      if (x.r) x.r.p = p;
      x.r = p;
    } else {
      p.r = x.l;
      if (x.l) x.l.p = p;
      x.l = p;
    }
    p.p = x;
    x.p = g;
    if (g) {
      if (g.l === p) g.l = x;
      else g.r = x;
    }
  };
  const splay = (x) => {
    while (x.p) {
      const p = x.p,
        g = p.p;
      if (g) rotate((g.l === p) === (p.l === x) ? p : x);
      rotate(x);
    }
    root = x;
  };
  return {
    size: () => n,
    add(v) {
      n++;
      const x = { v, l: null, r: null, p: null };
      let c = 0;
      for (let t = root; t; t = c < 0 ? t.l : t.r) {
        x.p = t;
        c = cmp(v, t.v);
      }
      if (x.p) {
        if (c < 0) x.p.l = x;
        else x.p.r = x;
      }
      splay(x);
    },
    del(v) {
      n--;
      let t = root,
        c;
      while ((c = cmp(v, t.v))) t = c < 0 ? t.l : t.r;
      splay(t);
      const { l, r } = t;
      if (r) r.p = null;
      if (!l) {
        root = r;
        return;
      }
      l.p = null;
      let m = l;
      while (m.r) m = m.r;
      splay(m);
      m.r = r;
      if (r) r.p = m;
    },
    cut(test) {
      let a,
        b,
        last = null;
      for (let t = root; t; ) {
        last = t;
        if (test(t.v)) {
          b = t.v;
          t = t.l;
        } else {
          a = t.v;
          t = t.r;
        }
      }
      if (last) splay(last);
      return [a, b];
    },
  };
}
function sort(a, cmp) {
  const c = (i, j) => cmp(a[i], a[j]) || i - j,
    s = makeSet(c),
    o = [];
  for (let i = 0; i < a.length; i++) s.add(i);
  while (s.size()) {
    const i = s.cut(() => true)[1];
    o.push(a[i]);
    s.del(i);
  }
  return o;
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
export function solve(P) {
  return hull(
    P,
    sort(range(P.length), (i, j) => lex(P[i], P[j])),
  );
}
