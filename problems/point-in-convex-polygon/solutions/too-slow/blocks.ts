// O(√n) a call: a hierarchy of only two levels. Every √n-th corner spans an inner polygon.
import type { Point } from "geojudge";

export function build(polygon: Point[]): { locate(q: Point): string } {
  const n = polygon.length;
  const block = Math.floor(Math.sqrt(n));
  return {
    locate([x, y]) {
      const side = (i: number, j: number): number => {
        const [a, b] = [polygon[i], polygon[j % n]];
        return (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
      };
      let place = "inside";
      for (let from = 0; from < n; from += block) {
        const to = Math.min(n, from + block);
        if (side(from, to) > 0) continue;
        for (let i = from; i < to; i++) {
          const turn = side(i, i + 1);
          if (turn < 0) return "outside";
          if (turn === 0) place = "boundary";
        }
      }
      return place;
    },
  };
}
