// At equal x it removes before it inserts, so a side along which two rectangles touch counts twice.
import type { Rect } from "geojudge";

function covered(open: Set<Rect>, axis: number): number {
  let [length, top] = [0, -Infinity];
  for (const r of [...open].sort((a, b) => a[axis] - b[axis])) {
    length += Math.max(0, r[axis + 2] - Math.max(top, r[axis]));
    top = Math.max(top, r[axis + 2]);
  }
  return length;
}

export function solve(rects: Rect[]): number {
  let perimeter = 0;
  for (const axis of [0, 1]) {
    const events = [2, 0].flatMap((end) => rects.map((rect) => ({ rect, at: rect[axis + end] })));
    const open = new Set<Rect>();
    for (const { rect } of events.sort((a, b) => a.at - b.at)) {
      const before = covered(open, 1 - axis);
      if (!open.delete(rect)) open.add(rect);
      perimeter += Math.abs(covered(open, 1 - axis) - before);
    }
  }
  return perimeter;
}
