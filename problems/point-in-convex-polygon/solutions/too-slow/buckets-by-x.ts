// O(n) a call: n slabs of equal width, each with the edges that cross it. One far corner puts the rest into one slab.
import { orient2d, type Point } from "geojudge";

export function build(polygon: Point[]): { locate(q: Point): "inside" | "boundary" | "outside" } {
  const n = polygon.length;
  const left = polygon.reduce((least, [x]) => Math.min(least, x), Infinity);
  const right = polygon.reduce((most, [x]) => Math.max(most, x), -Infinity);
  const slabOf = (x: number): number => Math.floor(((x - left) * n) / (right - left + 1));
  const slabs = polygon.map((): [Point, Point][] => []);
  for (const [at, a] of polygon.entries()) {
    const b = polygon[(at + 1) % n];
    for (let slab = slabOf(Math.min(a[0], b[0])); slab <= slabOf(Math.max(a[0], b[0])); slab++)
      slabs[slab].push([a, b]);
  }
  return {
    locate(q) {
      if (q[0] < left || q[0] > right) return "outside";
      const turns = slabs[slabOf(q[0])].map(([a, b]) => orient2d(a, b, q));
      if (turns.some((turn) => turn < 0)) return "outside";
      return turns.includes(0) ? "boundary" : "inside";
    },
  };
}
