// Corners in a balanced tree by index, with a binary search over indices: build O(n), locate O(log² n). Each of log n probes walks down the tree.
import { orient2d } from "geojudge";

export function build(polygon) {
  const n = polygon.length;
  const make = (lo, hi) => {
      if (lo >= hi) return null;
      const i = (lo + hi) >> 1;
      return { i, p: polygon[i], l: make(lo, i), r: make(i + 1, hi) };
    },
    root = make(0, n);
  const at = (i) => {
      let t = root;
      while (t.i !== i) t = i < t.i ? t.l : t.r;
      return t.p;
    },
    o = at(0),
    second = at(1),
    last = at(n - 1);
  return {
    locate(q) {
      const s = orient2d(o, second, q),
        t = orient2d(last, o, q);
      if (s < 0 || t < 0) return "outside";
      let lo = 1,
        hi = n - 1;
      while (hi - lo > 1) {
        const m = (lo + hi) >> 1;
        if (orient2d(o, at(m), q) >= 0) lo = m;
        else hi = m;
      }
      const e = orient2d(at(lo), at(lo + 1), q);
      return e < 0 ? "outside" : e && s && t ? "inside" : "boundary";
    },
  };
}
