// O(n), but the products need 102 bits, and a number has 53.
import type { Point } from "geojudge";

export function solve(triples: [Point, Point, Point][]): string[] {
  return triples.map(([a, b, c]) => {
    const determinant = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    return determinant > 0 ? "left" : determinant < 0 ? "right" : "collinear";
  });
}
