// The faces of a hull in space, straight from the definition.
import { orient3d } from "../../reference/library/predicates.ts";
import type { Point, Point3 } from "../../reference/library/types.ts";
import { normalOf } from "../../reference/space/vectors.ts";
import { bruteHull } from "../brute-hull.ts";

/** The strict corners of coplanar points, counter-clockwise from the side to which the normal points. */
function polygonOf(points: readonly Point3[], members: readonly number[], normal: Point3): number[] {
  const axis = normal.findIndex((component) => component !== 0);
  const shadows = members.map((index): Point => [points[index][(axis + 1) % 3], points[index][(axis + 2) % 3]]);
  const corners = bruteHull(shadows).map((at) => members[at]);
  return normal[axis] > 0 ? corners : corners.reverse();
}

/** A face lies in each plane through three points that has no point on its outer side. */
export function bruteFaces(points: readonly Point3[]): number[][] {
  const faces: number[][] = [];
  const covered: Set<number>[] = [];
  for (const [i, a] of points.entries()) {
    for (let j = 0; j < i; j++) {
      for (let k = 0; k < j; k++) {
        const [b, c] = [points[j], points[k]];
        if (normalOf(a, b, c).every((component) => component === 0)) continue;
        const outwards = [
          [b, c],
          [c, b],
        ].filter(([p, q]) => points.every((point) => orient3d(a, p, q, point) <= 0));
        if (outwards.length === 0 || covered.some((plane) => plane.has(i) && plane.has(j) && plane.has(k))) continue;
        const members = [...points.keys()].filter((index) => orient3d(a, b, c, points[index]) === 0);
        covered.push(new Set(members));
        for (const [p, q] of outwards) faces.push(polygonOf(points, members, normalOf(a, p, q)));
      }
    }
  }
  return faces;
}
