import type { Point } from "geojudge";

type Turn = "left" | "right" | "collinear";

/** Returns which way each walk from a through b to c turns. */
export function solve(triples: [a: Point, b: Point, c: Point][]): Turn[] {
  return [];
}
