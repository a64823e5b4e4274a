import type { Point } from "../reference/library/types.ts";
import { compareXY, cross } from "../reference/plane.ts";
import { invalid, showPoint } from "./kit/faults.ts";

/** Refuses a polygon unless it turns strictly left at every corner and goes round once. */
export function validateStrictlyConvex(polygon: readonly Point[], name = "polygon"): void {
  const n = polygon.length;
  let leftmost = 0;
  polygon.forEach((corner, i) => {
    const [before, after] = [polygon[(i + n - 1) % n], polygon[(i + 1) % n]];
    if (cross(before, corner, after) <= 0) {
      const where = `corner ${i} ${showPoint(corner)}`;
      invalid(`The ${name} must be strictly convex and counter-clockwise, but it doesn't turn left at ${where}.`);
    }
    if (compareXY(corner, before) < 0 && compareXY(corner, after) < 0) leftmost++;
  });
  if (leftmost !== 1) invalid(`The ${name} must be convex, but it winds round ${leftmost} times.`);
}
