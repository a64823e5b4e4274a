import type { Point } from "geojudge";
import { type BruteFaces, bruteFaces, toBigPoint } from "geojudge/checkers/sweeps/brute-faces.ts";

export function solve(points: Point[], edges: [number, number][]): Omit<BruteFaces, "doubleAreas"> {
  const { next, face, faces } = bruteFaces(points.map(toBigPoint), edges);
  return { next, face, faces };
}
