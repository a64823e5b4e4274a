// Counters in a typed array sized by the limit, made at the first call: build O(1) (a constant table), each method O(log n). A call visits at most four nodes a level.

export function build(n) {
  let table;
  const C = () => (table ??= new Int32Array(2 * 16384));
  const change = ([lo, hi], d) => {
    const o = [];
    const go = (t, b, e) => {
      if (hi <= b || e <= lo) return;
      if (lo <= b && e <= hi) {
        C()[t] += d;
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
        s += C()[t];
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
