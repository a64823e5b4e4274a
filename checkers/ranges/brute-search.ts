import type { Box, Coordinates } from "../../reference/ranges/boxes.ts";

/** Answers both kinds of question by looking at every point. */
export function bruteSearch(points: readonly Coordinates[]): { query(box: Box): number[]; count(box: Box): number } {
  const query = (box: Box): number[] =>
    [...points.keys()].filter((i) =>
      points[i].every((value, axis) => box[axis] <= value && value <= box[box.length / 2 + axis]),
    );
  return { query, count: (box) => query(box).length };
}
