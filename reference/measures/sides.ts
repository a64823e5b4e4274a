import type { Box } from "../ranges/boxes.ts";

/** A stop of the sweep: a rectangle's left side, which adds its y-interval, or its right side, which takes it away. */
export interface Side {
  x: number;
  low: number;
  high: number;
  by: 1 | -1;
}

/** From left to right. At equal x, left sides come first, so that rectangles which touch leave no gap. */
export function verticalSides(rects: readonly Box[]): Side[] {
  const sides = rects.flatMap(([x1, low, x2, high]): Side[] => [
    { x: x1, low, high, by: 1 },
    { x: x2, low, high, by: -1 },
  ]);
  return sides.sort((a, b) => a.x - b.x || b.by - a.by);
}
