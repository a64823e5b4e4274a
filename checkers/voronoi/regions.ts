// Voronoi regions straight from their definition, in doubles: for figures and for brute force.
import type { Point, Rect } from "../../reference/library/types.ts";

/** The part of a convex polygon that is at least as near to a as to b. */
function nearerPart(polygon: readonly Point[], a: Point, b: Point): Point[] {
  const lead = ([x, y]: Point): number =>
    (x - (a[0] + b[0]) / 2) * (a[0] - b[0]) + (y - (a[1] + b[1]) / 2) * (a[1] - b[1]);
  return polygon.flatMap((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    const kept = lead(from) >= 0 ? [from] : [];
    if (lead(from) * lead(to) >= 0) return kept;
    const share = lead(from) / (lead(from) - lead(to));
    return [...kept, [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])] as const];
  });
}

/** The part of the box where no site of `far` is nearer than a site of `near`, counter-clockwise. */
export function regionOf([x1, y1, x2, y2]: Rect, near: readonly Point[], far: readonly Point[]): Point[] {
  let region = [x1, x2, x2, x1].map((x, corner): Point => [x, corner < 2 ? y1 : y2]);
  for (const a of near) for (const b of far) region = nearerPart(region, a, b);
  return region;
}

/** The least box that holds the points, widened on every side. */
export function boxAround(points: readonly Point[], margin = 0): Rect {
  const end = (axis: number, pick: (a: number, b: number) => number): number =>
    points.reduce((most, point) => pick(most, point[axis]), points[0][axis]);
  return [end(0, Math.min) - margin, end(1, Math.min) - margin, end(0, Math.max) + margin, end(1, Math.max) + margin];
}
