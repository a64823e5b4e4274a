// Point sets whose hull has a known size.

import type { Point } from "../../reference/library/types.ts";
import { cross } from "../../reference/plane.ts";
import { gcd } from "../convex.ts";
import { LIMIT, pointInSquare } from "../points.ts";
import { type Random, times } from "../random.ts";
import { pointsOf } from "./written.ts";

/**
 * Twelve corners of a slanted lens. Only its two tips are extreme along the axes and the diagonals, so discarding
 * what lies between such extremes discards nothing.
 */
export const LENS: readonly Point[] = times(12, (corner) => {
  const [t, side] = corner < 6 ? [corner - 3, -1] : [9 - corner, 1];
  return [3e6 * t, 1.5e6 * t + side * 240_000 * (9 - t * t)];
});

/** A regular polygon that fills the range, turned at random. Up to a thousand corners stay strict after rounding. */
export function regularPolygon(random: Random, corners: number): Point[] {
  const phase = random.real();
  return times(corners, (at) => {
    const angle = (2 * Math.PI * (at + phase)) / corners;
    return [Math.round(LIMIT * Math.cos(angle)), Math.round(LIMIT * Math.sin(angle))];
  });
}

/**
 * n points, shuffled: the corners of a large convex polygon around the origin, and the rest on shallow arcs just
 * inside its edges. So the hull is that polygon, while a few points picked at random are mostly in convex position.
 */
export function huggingEdges(random: Random, corners: readonly Point[], n: number): Point[] {
  const depth = 1 / corners.length ** 2;
  const inner = times(n - corners.length, (): Point => {
    const edge = random.integer(0, corners.length - 1);
    const [a, b] = [corners[edge], corners[(edge + 1) % corners.length]];
    const t = random.real();
    const scale = 1 - 1e-6 - depth * (2 * t - 1) ** 2;
    return [Math.round(scale * (a[0] + t * (b[0] - a[0]))), Math.round(scale * (a[1] + t * (b[1] - a[1])))];
  });
  return random.shuffle([...corners, ...inner]);
}

const PENTAGON = pointsOf("-9e6,-4e6 2e6,-1e7 1e7,-1e6 5e6,9e6 -7e6,7e6");

/** Uniform in a pentagon. The hull has about log n corners. */
export function inPentagon(random: Random, n: number): Point[] {
  const points: Point[] = [];
  while (points.length < n) {
    const p = pointInSquare(random);
    if (PENTAGON.every((corner, at) => cross(corner, PENTAGON[(at + 1) % 5], p) >= 0)) points.push(p);
  }
  return points;
}

/** Normal around the origin; `Random` never draws ten deviations. The hull has about √(log n) corners. */
export function gaussianCloud(random: Random, n: number): Point[] {
  const coordinate = (): number => Math.round((random.gaussian() * LIMIT) / 10);
  return times(n, () => [coordinate(), coordinate()]);
}

/** n points, shuffled: the corners of a convex polygon, and the rest evenly over the whole points of its edges. */
export function onEdges(random: Random, corners: readonly Point[], n: number): Point[] {
  const perEdge = Math.ceil(n / corners.length);
  const points = times(n, (index): Point => {
    const [[ax, ay], [bx, by]] = [corners[index % corners.length], corners[(index + 1) % corners.length]];
    const places = gcd(bx - ax, by - ay);
    const place = Math.floor((Math.floor(index / corners.length) * places) / perEdge);
    return [ax + (place * (bx - ax)) / places, ay + (place * (by - ay)) / places];
  });
  return random.shuffle(points);
}

/** Rounded points of a quarter circle. Their order is the same by x, by y and by angle around the lowest. */
export const onRisingArc = (random: Random, n: number): Point[] =>
  times(n, (index) => {
    const angle = (Math.PI / 2) * ((index + random.real() / 2) / n);
    return [Math.round(2 * LIMIT * Math.sin(angle)) - LIMIT, LIMIT - Math.round(2 * LIMIT * Math.cos(angle))];
  });
