// O(n²): at each stop of the sweep, one pass over the rectangles in order of y measures the cut afresh.
import type { Rect } from "geojudge";

export function solve(rects: Rect[]): number {
  const xs = rects.flatMap((r) => [r[0], r[2]]).sort((a, b) => a - b);
  const upwards = rects.toSorted((a, b) => a[1] - b[1]);
  let area = 0;
  for (let i = 1; i < xs.length; i++) {
    let reach = -Infinity;
    for (const r of upwards) {
      if (r[0] > xs[i - 1] || r[2] < xs[i] || r[3] <= reach) continue;
      area += (r[3] - Math.max(reach, r[1])) * (xs[i] - xs[i - 1]);
      reach = r[3];
    }
  }
  return area;
}
