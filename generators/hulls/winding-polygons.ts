// Simple counter-clockwise polygons whose boundary strays far from their hull.

import type { Point } from "../../reference/library/types.ts";
import { cross, onSegment, segmentsMeet } from "../../reference/plane.ts";
import { fromAnyCorner, tinyConvexPolygon } from "../convex.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { regularPolygon } from "./point-sets.ts";
import { pointsOf } from "./written.ts";

/** Whether the polygon stays simple when the edge from its last vertex to its first is bent to pass through p. */
function canBend(polygon: readonly Point[], p: Point): boolean {
  const last = polygon.length - 1;
  const [a, b] = [polygon[last], polygon[0]];
  if (onSegment(a, p, b) || onSegment(b, p, a)) return false;
  return polygon.slice(1).every((to, at) => {
    const from = polygon[at];
    if (onSegment(p, from, to)) return false;
    const meetsFirst = at === last - 1 ? onSegment(from, a, p) : segmentsMeet(a, p, from, to);
    return !meetsFirst && !(at === 0 ? onSegment(to, p, b) : segmentsMeet(p, b, from, to));
  });
}

/** Up to n vertices with coordinates from 0 to `side`, by bending edges of a triangle at random. O(n²). */
export function tangledPolygon(random: Random, n: number, side: number): Point[] {
  let polygon = tinyConvexPolygon(random, 1, side);
  for (let tries = 0; polygon.length < n && tries < 30 * n; tries++) {
    polygon = fromAnyCorner(random, polygon);
    const p: Point = [random.integer(0, side), random.integer(0, side)];
    if (canBend(polygon, p)) polygon.push(p);
  }
  const area = polygon.reduce((sum, p, at) => sum + cross(polygon[0], p, polygon[(at + 1) % polygon.length]), 0);
  return fromAnyCorner(random, area > 0 ? polygon : polygon.reverse());
}

/** Convex polygons around the origin, by their number of corners. */
const RAYS = {
  4: pointsOf("1,1 -1,1 -1,-1 1,-1"),
  6: pointsOf("1,0 1,1 0,1 -1,0 -1,-1 0,-1"),
  12: pointsOf("4,1 3,3 1,4 -1,4 -3,3 -4,1 -4,-1 -3,-3 -1,-4 1,-4 3,-3 4,-1"),
};

/** A corridor of 2 × `steps` vertices that winds outwards either way round, with a bend on each of `rays` rays. */
export function spiralPolygon(random: Random, steps: number, rays: keyof typeof RAYS): Point[] {
  const directions = fromAnyCorner(random, RAYS[rays]);
  const wall = (offset: number): Point[] =>
    times(steps, (step) => {
      const [x, y] = directions[step % rays];
      return [(step + offset) * x, (step + offset) * y];
    });
  const polygon = [...wall(1 + rays / 2), ...wall(1).reverse()];
  return fromAnyCorner(random, random.chance(0.5) ? polygon : polygon.map(([x, y]): Point => [y, x]).reverse());
}

/**
 * A star of n >= 12 vertices. Every fourth lies on a circle, and the three between are drawn towards the centre by any
 * amount. So their x and y coordinates come in no order that a sort could make use of.
 */
export function pocketedPolygon(random: Random, n: number): Point[] {
  const vertices = regularPolygon(random, n).map(([x, y], at): Point => {
    const scale = at % 4 === 0 ? 1 : 0.05 + 0.85 * random.real();
    return [Math.round(scale * x), Math.round(scale * y)];
  });
  return fromAnyCorner(random, vertices);
}

/** A small, jagged wall of n − 2 vertices whose x coordinates come in no order, closed through one far vertex. */
export function jaggedCluster(random: Random, n: number): Point[] {
  const wall = times(n - 2, (y): Point => [random.integer(1, 256), y]);
  return fromAnyCorner(random, [...wall, [0, n], [-LIMIT, -LIMIT]]);
}
