import type { Point } from "geojudge";

/** The shoelace formula, in BigInts throughout. */
export function solve(triples: [Point, Point, Point][]): string[] {
  return triples.map((triple) => {
    const corners = triple.map((point) => point.map(BigInt));
    const area = corners.reduce((sum, [x], i) => sum + x * (corners[(i + 1) % 3][1] - corners[(i + 2) % 3][1]), 0n);
    if (area === 0n) return "collinear";
    return area > 0n ? "left" : "right";
  });
}
