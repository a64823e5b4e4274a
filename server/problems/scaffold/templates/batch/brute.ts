import type { Point } from "geojudge";

const dominates = (p: Point, q: Point): boolean => p[0] >= q[0] && p[1] >= q[1] && (p[0] > q[0] || p[1] > q[1]);

/** The statement, word for word. */
export function solve(points: Point[]): number[] {
  return [...points.keys()].filter((index) => !points.some((other) => dominates(other, points[index])));
}
