// Compares a polygon with a Voronoi cell as shapes, so that corners which nearly coincide may be merged or repeated.
import type { Point } from "../../reference/library/types.ts";
import { cross, dot, squaredDistance } from "../../reference/plane.ts";
import { showPoint, wrong } from "../kit/faults.ts";
import { draw } from "../kit/figure.ts";
import { outline } from "./figures.ts";

const after = (polygon: readonly Point[], i: number): Point => polygon[(i + 1) % polygon.length];

const between = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];

function distanceToSegment(p: Point, a: Point, b: Point): number {
  const share = Math.max(0, Math.min(1, dot(a, b, p) / squaredDistance(a, b) || 0));
  return Math.sqrt(squaredDistance(p, between(a, b, share)));
}

/** A point too far from the polygon's outline. Each search starts at the last hit, so points in order take O(n). */
function findStray(points: readonly Point[], polygon: readonly Point[], tolerance: number): Point | undefined {
  let side = 0;
  return points.find((point) => {
    for (let tries = 0; tries < polygon.length; tries++) {
      if (distanceToSegment(point, polygon[side], after(polygon, side)) <= tolerance) return false;
      side = (side + 1) % polygon.length;
    }
    return true;
  });
}

const areaOf = (polygon: readonly Point[]): number =>
  polygon.reduce((sum, corner, i) => sum + cross(polygon[0], corner, after(polygon, i)) / 2, 0);

const perimeterOf = (polygon: readonly Point[]): number =>
  polygon.reduce((sum, corner, i) => sum + Math.sqrt(squaredDistance(corner, after(polygon, i))), 0);

/** Accepts a polygon that follows the cell's outline once, counter-clockwise, within the tolerance. */
export function checkCell(name: string, polygon: readonly Point[], cell: readonly Point[], tolerance: number): void {
  const show = (point: Point): string => showPoint(point.map((value) => Number(value.toPrecision(12))));
  const refuse = (reason: string, ...at: Point[]): never =>
    wrong(reason, outline(cell, "fault"), ...at.map((point) => draw.point(point, "fault")));

  const stray = findStray(polygon, cell, tolerance);
  if (stray) refuse(`your corner ${show(stray)} is not on the boundary of the cell of ${name}`, stray);
  const missed = findStray(cell, polygon, tolerance);
  if (missed) refuse(`your cell of ${name} misses the corner ${show(missed)}`, missed);
  const middles = polygon.map((corner, i) => between(corner, after(polygon, i), 0.5));
  const shortcut = findStray(middles, cell, tolerance);
  if (shortcut) refuse(`your corners of ${name} are out of order: a side cuts across the cell`, shortcut);

  const area = areaOf(polygon);
  if (Math.abs(area - areaOf(cell)) <= 2 * tolerance * (perimeterOf(cell) + 4 * tolerance)) return;
  refuse(`your cell of ${name} ${area < 0 ? "runs clockwise" : "doesn't go round exactly once"}`);
}
