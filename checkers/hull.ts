// Checks and draws a convex hull given as indices of points.
import type { Point } from "../reference/library/types.ts";
import { cross, onSegment } from "../reference/plane.ts";
import { referenceIsWrong, showPoint, wrong } from "./kit/faults.ts";
import { draw, type Figure } from "./kit/figure.ts";

/** Where a point lies against a cycle of corners in any order, in time linear in their number. */
function placeOf(point: Point, corners: readonly Point[]): "boundary" | "inside" | "outside" {
  let inside = false;
  for (const [i, a] of corners.entries()) {
    const b = corners[(i + 1) % corners.length];
    if (onSegment(point, a, b)) return "boundary";
    if (a[1] > point[1] !== b[1] > point[1] && cross(a, b, point) > 0 === b[1] > a[1]) inside = !inside;
  }
  return inside ? "inside" : "outside";
}

/** Accepts the strict corners counter-clockwise from any corner, by any index of equal points. */
export function checkHull(points: readonly Point[], hull: readonly number[], expected: readonly number[]): void {
  const name = (index: number): string => `point ${index} ${showPoint(points[index])}`;
  const refuse = (index: number, what: string): never =>
    wrong(`${name(index)} ${what}`, draw.point(points[index], "fault"));
  const cornersOf = (indices: readonly number[]): Point[] => indices.map((index) => points[index]);
  const rankOf = new Map(expected.map((index, rank) => [points[index].join(), rank]));
  const ranks = hull.map((index) => rankOf.get(points[index].join()));

  const given = new Set(ranks);
  const missing = expected.find((_, rank) => !given.has(rank));
  if (missing !== undefined) {
    const outside = hull.length > 0 && placeOf(points[missing], cornersOf(hull)) === "outside";
    refuse(missing, outside ? "lies outside your hull" : "is a corner, but your hull leaves it out");
  }
  const extra = hull.find((_, at) => ranks[at] === undefined);
  if (extra !== undefined) {
    const place = placeOf(points[extra], cornersOf(expected));
    if (place === "outside") referenceIsWrong(`${name(extra)} lies outside the reference's hull`);
    refuse(
      extra,
      place === "inside" ? "is no corner: it lies inside the hull" : "is no strict corner: it lies on an edge",
    );
  }
  const seen = new Set<number | undefined>();
  for (const [at, rank] of ranks.entries()) {
    if (seen.has(rank)) refuse(hull[at], "is in your hull twice");
    seen.add(rank);
  }

  const step = (at: number): number =>
    ((ranks[(at + 1) % hull.length] as number) - (ranks[at] as number) + hull.length) % hull.length;
  const astray = hull.findIndex((_, at) => step(at) !== 1 % hull.length);
  if (astray < 0) return;
  const [from, to] = [hull[astray], hull[(astray + 1) % hull.length]];
  const edge = draw.arrow(points[from], points[to], "fault");
  if (hull.every((_, at) => step(at) === hull.length - 1))
    wrong("your hull runs clockwise, not counter-clockwise", edge);
  wrong(`your corners are out of order: ${name(to)} doesn't come next after ${name(from)}`, edge);
}

export function drawHull(points: readonly Point[], hull: readonly number[] = []): Figure {
  const corners = hull.map((index) => points[index]);
  const outline = corners.length > 0 ? [draw.polygon(corners, "answer")] : [];
  return [...outline, ...draw.points(points), ...corners.map((corner) => draw.point(corner, "answer"))];
}
