// O(n²): a count for each gap between y-coordinates, and after each event a pass that recounts the length and the ends.
import type { Rect } from "geojudge";

export function solve(rects: Rect[]): number {
  const ys = Float64Array.from(new Set(rects.flatMap((r) => [r[1], r[3]]))).sort();
  const layers = new Int32Array(ys.length);
  const events = [1, -1].flatMap((delta) => rects.map((r) => ({ x: r[1 - delta], r, delta })));
  let [perimeter, length, ends, lastX] = [0, 0, 0, 0];
  for (const { x, r, delta } of events.sort((a, b) => a.x - b.x)) {
    perimeter += ends * (x - lastX);
    const oldLength = length;
    [length, ends, lastX] = [0, 0, x];
    for (let gap = 0; gap < ys.length; gap++) {
      if (r[1] <= ys[gap] && ys[gap] < r[3]) layers[gap] += delta;
      if (layers[gap] === 0) continue;
      length += ys[gap + 1] - ys[gap];
      if (gap === 0 || layers[gap - 1] === 0) ends += 2;
    }
    perimeter += Math.abs(length - oldLength);
  }
  return perimeter;
}
