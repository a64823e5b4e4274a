// The array kept as a treap of cells: expected O(n log n). Each swap looks two places up in Θ(log n).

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
export function solve(draws) {
  const S = makeSet((a, b) => a.i - b.i),
    cells = draws.map((_, i) => ({ i, v: i }));
  for (const c of cells) S.add(c);
  for (let i = draws.length - 1; i > 0; i--) {
    const a = S.at(i),
      b = S.at(draws[i]),
      t = a.v;
    a.v = b.v;
    b.v = t;
  }
  return cells.map((c) => c.v);
}
