// Upper and lower chains in treaps: expected amortised O(log n) an add, build O(1). A point enters and leaves each chain at most once, by O(1) set operations.
import { orient2d } from "geojudge";

function makeSet(cmp) {
  let root = null;
  const sz = (t) => (t ? t.n : 0),
    fix = (t) => {
      t.n = 1 + sz(t.l) + sz(t.r);
      return t;
    };
  const split = (t, v) => {
    if (!t) return [null, null];
    if (cmp(t.v, v) < 0) {
      const [a, b] = split(t.r, v);
      t.r = a;
      return [fix(t), b];
    }
    const [a, b] = split(t.l, v);
    t.l = b;
    return [a, fix(t)];
  };
  const join = (a, b) => {
    if (!a || !b) return a || b;
    if (a.p > b.p) {
      a.r = join(a.r, b);
      return fix(a);
    }
    b.l = join(a, b.l);
    return fix(b);
  };
  const drop = (t, v) => {
    const c = cmp(v, t.v);
    if (!c) return join(t.l, t.r);
    if (c < 0) t.l = drop(t.l, v);
    else t.r = drop(t.r, v);
    return fix(t);
  };
  const at = (k) => {
    for (let t = root; t; ) {
      const s = sz(t.l);
      if (k === s) return t.v;
      if (k < s) t = t.l;
      else {
        k -= s + 1;
        t = t.r;
      }
    }
  };
  return {
    at,
    size: () => sz(root),
    add(v) {
      const [a, b] = split(root, v);
      root = join(join(a, { v, p: Math.random(), n: 1, l: null, r: null }), b);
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
