// O(n) a call: tests the points of the x-slab or of the y-slab, whichever has fewer. Beside a diagonal, both are full.
import type { Point, Rect } from "geojudge";

export function build(points: Point[]): { query(rect: Rect): number[] } {
  const sorted = [0, 1].map((axis) => points.map((_, i) => i).sort((i, j) => points[i][axis] - points[j][axis]));
  function rank(axis: number, value: number, from = 0, to = points.length): number {
    if (from === to) return from;
    const half = (from + to) >> 1;
    return points[sorted[axis][half]][axis] < value ? rank(axis, value, half + 1, to) : rank(axis, value, from, half);
  }
  return {
    query(rect) {
      const [x, y] = [0, 1].map((axis) => [rank(axis, rect[axis]), rank(axis, rect[axis + 2] + 1)]);
      const [slab, other] = x[1] - x[0] < y[1] - y[0] ? [sorted[0].slice(...x), 1] : [sorted[1].slice(...y), 0];
      return slab.filter((i) => rect[other] <= points[i][other] && points[i][other] <= rect[other + 2]);
    },
  };
}
