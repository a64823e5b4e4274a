// Convex shapes with a few far corners, which upset methods that count on evenly spread ones.
import type { Point } from "../../reference/library/types.ts";
import { convexPolygon } from "../convex.ts";
import { halfParabola } from "../hostile/degeneracies.ts";
import { LIMIT } from "../points.ts";
import type { Random } from "../random.ts";

/** The greatest power of two for which `crowdedPolygon` fits. */
export const MOST_CROWDED = 2 ** 12;

/**
 * A strictly convex polygon, counter-clockwise: a steep arc of a parabola, and one corner far to the left. The arc's
 * corners have nearly one x, and its edges nearly one direction, which defeats buckets and interpolation by either.
 * It keeps one unit away from the limits.
 */
export function crowdedPolygon(random: Random, n: number): Point[] {
  const limit = LIMIT - 1;
  const shift = random.integer(limit >> 2, limit >> 1);
  const arc = halfParabola(n - 1, limit).map(([x, y]): Point => [x + shift, y]);
  return [...arc, [-limit, random.integer(limit >> 1, limit)]];
}

/** Mirrored in the diagonal, and still counter-clockwise. */
export const transposed = (polygon: readonly Point[]): Point[] => polygon.map(([x, y]): Point => [y, x]).reverse();

/**
 * A simple polygon, counter-clockwise: a round one with two opposite corners pulled far out. Each hides long convex arcs
 * from the hull, and a pass that removes the dents takes only one corner from each arc.
 */
export function spikedPolygon(random: Random, n: number): Point[] {
  const corners = convexPolygon(random, n, LIMIT / 2);
  const lead = ([x, y]: Point): number => x - y;
  const tip = corners.reduce((best, corner, at) => (lead(corner) > lead(corners[best]) ? at : best), 0);
  const opposite = (tip + (n >> 1)) % n;
  return corners.map(([x, y], at) => (at === tip || at === opposite ? [2 * x, 2 * y] : [x, y]));
}
