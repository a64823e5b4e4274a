// Halves the points by position, but makes the bridges by comparing x with the middle point's. Ties go astray.
import type { Point, Rect } from "geojudge";

export function build(points: Point[]): { count(rect: Rect): number } {
  points.sort((p, q) => p[0] - q[0]);
  const bridges = new Map<string, number[]>();
  function link(lo: number, hi: number): void {
    if (hi - lo < 2) return;
    const mid = (lo + hi) >> 1;
    let lefts = 0;
    const upwards = points.slice(lo, hi).sort((p, q) => p[1] - q[1]);
    bridges.set(`${lo} ${hi}`, [0, ...upwards.map(([x]) => (x < points[mid][0] ? ++lefts : lefts))]);
    link(lo, mid);
    link(mid, hi);
  }
  link(0, points.length);
  return {
    count([x1, y1, x2, y2]) {
      function walk(lo: number, hi: number, a: number, b: number): number {
        if (points[hi - 1][0] < x1 || points[lo][0] > x2) return 0;
        const bridge = bridges.get(`${lo} ${hi}`);
        if (!bridge || (x1 <= points[lo][0] && points[hi - 1][0] <= x2)) return b - a;
        const [mid, c, d] = [(lo + hi) >> 1, bridge[Math.min(a, hi - lo)], bridge[Math.min(b, hi - lo)]];
        return walk(lo, mid, c, d) + walk(mid, hi, a - c, b - d);
      }
      return walk(0, points.length, points.filter((p) => p[1] < y1).length, points.filter((p) => p[1] <= y2).length);
    },
  };
}
