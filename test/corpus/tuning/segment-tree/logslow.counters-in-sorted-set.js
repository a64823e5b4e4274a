// Node counters kept in a SortedSet by node number: build O(1), each method O(log² n). Each of O(log n) nodes is looked up in a tree of up to 2n counters.
import { SortedSet } from "geojudge";

export function build(n) {
  const S = new SortedSet((a, b) => a.t - b.t),
    find = (t) => {
      const c = S.floor({ t });
      return c && c.t === t ? c : null;
    };
  const change = ([lo, hi], d) => {
    const o = [];
    const go = (t, b, e) => {
      if (hi <= b || e <= lo) return;
      if (lo <= b && e <= hi) {
        const c = find(t);
        if (c) c.n += d;
        else S.add({ t, n: d });
        o.push([b, e]);
        return;
      }
      const m = (b + e) >> 1;
      go(2 * t, b, m);
      go(2 * t + 1, m, e);
    };
    if (lo < hi) go(1, 0, n);
    return o;
  };
  return {
    insert: (v) => change(v, 1),
    delete: (v) => change(v, -1),
    count(x) {
      let s = 0,
        t = 1,
        b = 0,
        e = n;
      for (;;) {
        s += find(t)?.n ?? 0;
        if (e - b === 1) return s;
        const m = (b + e) >> 1;
        if (x < m) {
          e = m;
          t = 2 * t;
        } else {
          b = m;
          t = 2 * t + 1;
        }
      }
    },
  };
}
