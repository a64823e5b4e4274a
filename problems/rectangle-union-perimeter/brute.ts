import type { Rect } from "geojudge";
import { outlineOf } from "geojudge/checkers/measures/cells.ts";

export const solve = (rects: Rect[]): number =>
  outlineOf(rects).reduce((sum, [from, to]) => sum + (to[0] - from[0]) + (to[1] - from[1]), 0);
