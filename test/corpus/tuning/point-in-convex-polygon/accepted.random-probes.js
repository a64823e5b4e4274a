// Wedge search with random probes, scanning the last 32: build O(1), locate expected O(log n). A random probe cuts off a constant share on average.
import { orient2d } from "geojudge";

export function build(polygon) {
  const n = polygon.length;
  const at = (i) => polygon[i],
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
      while (hi - lo > 32) {
        const m = lo + 1 + Math.floor(Math.random() * (hi - lo - 1));
        if (orient2d(o, at(m), q) >= 0) lo = m;
        else hi = m;
      }
      while (lo + 1 < hi && orient2d(o, at(lo + 1), q) >= 0) lo++;
      const e = orient2d(at(lo), at(lo + 1), q);
      return e < 0 ? "outside" : e && s && t ? "inside" : "boundary";
    },
  };
}
