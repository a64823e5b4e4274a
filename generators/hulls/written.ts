// Small fixed inputs, written on one line.
import type { Point, Segment } from "../../reference/library/types.ts";

/** "0,0 4,0 0,3" as points. */
export function pointsOf(text: string): Point[] {
  return text.split(" ").map((pair) => {
    const [x, y] = pair.split(",");
    return [Number(x), Number(y)];
  });
}

/** "0,0 4,0; 4,0 0,3" as segments. */
export function segmentsOf(text: string): Segment[] {
  return text.split("; ").map((ends) => {
    const [from, to] = pointsOf(ends);
    return [from, to];
  });
}
