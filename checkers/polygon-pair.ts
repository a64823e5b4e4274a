// What the problems on two strictly convex polygons share.
import type { Point } from "../reference/library/types.ts";
import { validateStrictlyConvex } from "./convex.ts";
import { draw, type Figure } from "./kit/figure.ts";

export interface Pair {
  first: readonly Point[];
  second: readonly Point[];
}

export function validatePair({ first, second }: Pair): void {
  validateStrictlyConvex(first, "first polygon");
  validateStrictlyConvex(second, "second polygon");
}

export const drawPair = ({ first, second }: Pair): Figure => [draw.polygon(first), draw.polygon(second, "query")];
