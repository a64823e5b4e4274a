// Checks Delaunay triangulations against the input alone.
import { inCircle } from "../../reference/library/predicates.ts";
import type { Point, Triangle } from "../../reference/library/types.ts";
import { cross, squaredDistance } from "../../reference/plane.ts";
import { centreOf, circleThrough } from "../../reference/voronoi/circles.ts";
import { Fault, invalid, showPoint, wrong } from "../kit/faults.ts";
import { draw, type Figure, type Role } from "../kit/figure.ts";
import { type Shape, shape } from "../kit/shape.ts";
import { checkTriangulation } from "../triangulation.ts";

/** Triangles as indices into the argument with this name. */
export const trianglesOf = (list: string): Shape<Triangle[]> =>
  shape.list(shape.tuple(shape.index(list), shape.index(list), shape.index(list)));

/** The circle through a left turn, unless it is so large that the rest of the figure would vanish. */
export function drawCircle(a: Point, b: Point, c: Point, role: Role): Figure {
  const centre = centreOf(circleThrough(a, b, c));
  const square = squaredDistance(centre, a);
  const longest = Math.max(squaredDistance(a, b), squaredDistance(b, c), squaredDistance(c, a));
  return square > 9 * longest ? [] : [draw.circle(centre, Math.sqrt(square), role)];
}

/**
 * Accepts any Delaunay triangulation, with triangles of either orientation. In a triangulation of the hull, all circles
 * are empty as soon as none holds the far corner of an adjoining triangle.
 */
export function checkDelaunay(points: readonly Point[], triangles: readonly Triangle[]): void {
  const apexOf = checkTriangulation(points, triangles);
  for (const triangle of triangles) {
    const [a, b, c] = triangle.map((corner) => points[corner]);
    const turned = cross(a, b, c) > 0 ? triangle : triangle.toReversed();
    const [p, q, r] = turned.map((corner) => points[corner]);
    turned.forEach((from, at) => {
      const to = turned[(at + 1) % 3];
      const far = from < to ? apexOf(to, from) : undefined;
      if (far === undefined || inCircle(p, q, r, points[far]) <= 0) return;
      wrong(
        `point ${far} ${showPoint(points[far])} lies inside the circle of your triangle [${triangle.join(", ")}]`,
        draw.polygon([a, b, c], "fault"),
        draw.point(points[far], "fault"),
        ...drawCircle(p, q, r, "fault"),
      );
    });
  }
}

/** Refuses an input whose triangles are not a Delaunay triangulation, all counter-clockwise. */
export function validateDelaunay(points: readonly Point[], triangles: readonly Triangle[]): void {
  const clockwise = triangles.find(([a, b, c]) => cross(points[a], points[b], points[c]) < 0);
  if (clockwise) invalid(`The triangles must run counter-clockwise, but [${clockwise.join(", ")}] doesn't.`);
  try {
    checkDelaunay(points, triangles);
  } catch (error) {
    if (!Fault.is(error)) throw error;
    invalid(`The triangles must be a Delaunay triangulation, but ${error.message.replaceAll("your", "the")}.`);
  }
}
