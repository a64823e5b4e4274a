// Affine maps that carry a small drawing to the edge of the coordinate range and keep every incidence and turn.
import type { Point } from "../../reference/library/types.ts";
import { LIMIT } from "../points.ts";

export type Distortion = (point: Point) => Point;

/** Spreads the square from 0 to `side` over the whole range. */
export function stretch(side: number): Distortion {
  const scale = Math.floor((2 * LIMIT) / side);
  return ([x, y]) => [scale * x - LIMIT, scale * y - LIMIT];
}

/** Keeps areas but squeezes the square from 0 to `side` onto the diagonal: slopes differ only in their last digits. */
export function flatten(side: number): Distortion {
  const f = Math.floor(LIMIT / side) - 1;
  return ([x, y]) => [f * x + (f + 1) * y - LIMIT, (f - 1) * x + f * y - LIMIT];
}
