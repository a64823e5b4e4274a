// Upper and lower chains in scapegoat (partially rebuilt) trees: amortised O(log n) an add, build O(1). A point enters and leaves each chain at most once, by O(1) set operations.
import { orient2d } from "geojudge";

function makeSet(cmp) {
  let root = null;
  const sz = (t) => (t ? t.n : 0);
  const flat = (t, o) => {
    if (t) {
      flat(t.l, o);
      o.push(t.v);
      flat(t.r, o);
    }
    return o;
  };
  const make = (a, lo, hi) => {
    if (lo >= hi) return null;
    const m = (lo + hi) >> 1;
    return { v: a[m], n: hi - lo, l: make(a, lo, m), r: make(a, m + 1, hi) };
  };
  const fix = (t) => {
    t.n = 1 + sz(t.l) + sz(t.r);
    return Math.max(sz(t.l), sz(t.r)) > 0.75 * t.n ? make(flat(t, []), 0, t.n) : t;
  };
  const put = (t, v) => {
    if (!t) return { v, n: 1, l: null, r: null };
    if (cmp(v, t.v) < 0) t.l = put(t.l, v);
    else t.r = put(t.r, v);
    return fix(t);
  };
  const drop = (t, v) => {
    const c = cmp(v, t.v);
    if (c < 0) t.l = drop(t.l, v);
    else if (c > 0) t.r = drop(t.r, v);
    else {
      if (!t.l || !t.r) return t.l || t.r;
      let m = t.r;
      while (m.l) m = m.l;
      t.v = m.v;
      t.r = drop(t.r, m.v);
    }
    return fix(t);
  };
  return {
    size: () => sz(root),
    add(v) {
      root = put(root, v);
    },
    del(v) {
      root = drop(root, v);
    },
    cut(test) {
      let a, b;
      for (let t = root; t; )
        if (test(t.v)) {
          b = t.v;
          t = t.l;
        } else {
          a = t.v;
          t = t.r;
        }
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
