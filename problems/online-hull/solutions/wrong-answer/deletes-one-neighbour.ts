// O(log n) a call, but a new point removes at most one corner on each side.
import { orient2d, type Point, SortedSet } from "geojudge";

export function build(): { add(p: Point): number } {
  const chains = [1, -1].map((sign) => new SortedSet<Point>((p, q) => sign * (p[0] - q[0] || p[1] - q[1])));
  return {
    add(p) {
      for (const chain of chains) {
        chain.add(p);
        for (const q of [p, chain.lower(p), chain.higher(p)]) {
          const [before, after] = q ? [chain.lower(q), chain.higher(q)] : [];
          if (q && before && after && orient2d(before, q, after) <= 0) chain.delete(q);
        }
      }
      return chains[0].size + chains[1].size - 2 || 1;
    },
  };
}
