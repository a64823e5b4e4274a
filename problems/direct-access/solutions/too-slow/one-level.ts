// O(n³) to build: every slab is stored, so that a query is one look-up and one search.
import type { Point, Rect } from "geojudge";

export function build(points: Point[]): { query(rect: Rect): number[] } {
  const n = points.length;
  const byX = Uint16Array.from(points.keys()).sort((i, j) => points[i][0] - points[j][0]);
  const skip = (ids: Uint16Array, axis: number, value: number): number => {
    let passed = 0;
    for (let jump = 1 << Math.log2(n); jump > 0; jump >>= 1) {
      if (passed + jump <= ids.length && points[ids[passed + jump - 1]][axis] < value) passed += jump;
    }
    return passed;
  };
  const byY = byX.toSorted((i, j) => points[i][1] - points[j][1]);
  const rankX = byY.map((id) => byX.indexOf(id));
  const slabOf = (from: number, to: number): Uint16Array => {
    const ids = new Uint16Array(to - from);
    for (let at = 0, size = 0; at < n; at++) if (from <= rankX[at] && rankX[at] < to) ids[size++] = byY[at];
    return ids;
  };
  const table = Array.from({ length: n + 1 }, (_, from) =>
    Array.from({ length: n + 1 - from }, (_, size) => slabOf(from, from + size)),
  );
  return {
    query([x1, y1, x2, y2]) {
      const from = skip(byX, 0, x1);
      const slab = table[from][skip(byX, 0, x2 + 1) - from];
      return [...slab.subarray(skip(slab, 1, y1), skip(slab, 1, y2 + 1))];
    },
  };
}
