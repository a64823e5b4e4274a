// Brute forces. The boxes' sides cut space into cells, and each cell is covered whole or not at all.
import type { Segment } from "../../reference/library/types.ts";
import { type Box, contains, sidesOn } from "../../reference/ranges/boxes.ts";

/** The length, area or volume of the union. */
export function bruteMeasure(boxes: readonly Box[]): number {
  const d = boxes[0].length / 2;
  const sides = Array.from({ length: d }, (_, axis) => sidesOn(boxes, axis));
  function measureFrom(centre: number[], size: number): number {
    if (centre.length === d) return boxes.some((box) => contains(box, centre)) ? size : 0;
    const cuts = sides[centre.length];
    const parts = cuts
      .slice(1)
      .map((high, i) => measureFrom([...centre, (cuts[i] + high) / 2], size * (high - cuts[i])));
    return parts.reduce((sum, part) => sum + part, 0);
  }
  return measureFrom([], 1);
}

/** The cells' edges that have the union of the rectangles on exactly one side. */
export function outlineOf(rects: readonly Box[]): Segment[] {
  const [xs, ys] = [sidesOn(rects, 0), sidesOn(rects, 1)];
  const covered = (x: number, y: number): boolean => rects.some((rect) => contains(rect, [x, y]));
  const edges: Segment[] = [];
  for (const [i, x] of xs.entries()) {
    for (const [j, y] of ys.entries()) {
      const here = covered(x + 0.5, y + 0.5);
      if (here !== covered(x - 0.5, y + 0.5))
        edges.push([
          [x, y],
          [x, ys[j + 1]],
        ]);
      if (here !== covered(x + 0.5, y - 0.5))
        edges.push([
          [x, y],
          [xs[i + 1], y],
        ]);
    }
  }
  return edges;
}
