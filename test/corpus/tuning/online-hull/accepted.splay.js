// Upper and lower chains in splay trees: amortised O(log n) an add, build O(1). A point enters and leaves each chain at most once, by O(1) set operations.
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
const lex = (p, q) => p[0] - q[0] || p[1] - q[1];
export function build() {
  const upper = makeSet(lex),
    lower = makeSet(lex);
  const put = (S, s, p) => {
    let [l, r] = S.cut((q) => lex(q, p) >= 0);
    if ((r && !lex(r, p)) || (l && r && s * orient2d(l, r, p) <= 0)) return;
    while (l) {
      const m = S.cut((q) => lex(q, l) >= 0)[0];
      if (!m || s * orient2d(m, p, l) > 0) break;
      S.del(l);
      l = m;
    }
    while (r) {
      const m = S.cut((q) => lex(q, r) > 0)[1];
      if (!m || s * orient2d(p, m, r) > 0) break;
      S.del(r);
      r = m;
    }
    S.add(p);
  };
  return {
    add(p) {
      put(upper, 1, p);
      put(lower, -1, p);
      return Math.max(1, upper.size() + lower.size() - 2);
    },
  };
}
