// O(n) a call: a binary search finds the slab, and then its segments are tried one by one.
import { orient2d, type Point, type Segment } from "geojudge";

export function build(input: Segment[]): { below(q: Point): number | null } {
  const segments = input.map(([a, b], id) => (a[0] < b[0] ? { id, a, b } : { id, a: b, b: a }));
  const xs = input.flatMap(([a, b]) => [a[0], b[0]]).sort((u, v) => u - v);
  const slabs = xs.map((x) => segments.filter(({ a, b }) => a[0] <= x && x < b[0]));
  return {
    below(q) {
      let slab = -1;
      for (let step = 1 << (31 - Math.clz32(xs.length)); step > 0; step >>= 1)
        if (xs[slab + step] <= q[0]) slab += step;
      let best: (typeof segments)[number] | undefined;
      for (const s of slabs[slab] ?? []) {
        if (orient2d(s.a, s.b, q) <= 0) continue;
        if (!best) best = s;
        else if (s.a[0] < best.a[0]) best = orient2d(s.a, s.b, best.a) < 0 ? s : best;
        else if ((orient2d(best.a, best.b, s.a) || orient2d(best.a, best.b, s.b)) > 0) best = s;
      }
      return best ? best.id : null;
    },
  };
}
