// Brute forces from the definitions, exact on any distinct sites.
import { inCircle, orient2d } from "../../reference/library/predicates.ts";
import type { Point, Triangle } from "../../reference/library/types.ts";
import { compareAngles, onSegment } from "../../reference/plane.ts";

/**
 * Whether more than one circle through a and b is empty: the centres of those circles are the common edge. A site on
 * the left limits the centres one way, and a site on the right the other way.
 */
export function areNeighbours(a: Point, b: Point, sites: readonly Point[]): boolean {
  if (sites.some((site) => site !== a && site !== b && onSegment(site, a, b))) return false;
  const [left, right] = [1, -1].map((side) => sites.filter((site) => orient2d(a, b, site) === side));
  return left.every((c) => right.every((d) => inCircle(a, b, c, d) < 0));
}

/** The neighbours of one of the sites, counter-clockwise. */
export function bruteNeighbours(sites: readonly Point[], site: number): number[] {
  const towards = (other: number): Point => [sites[other][0] - sites[site][0], sites[other][1] - sites[site][1]];
  return [...sites.keys()]
    .filter((other) => other !== site && areNeighbours(sites[site], sites[other], sites))
    .sort((i, j) => compareAngles(towards(i), towards(j)));
}

/** Each counter-clockwise triangle with an empty circle. Points that share one are fanned out from the first of them. */
export function bruteDelaunay(points: readonly Point[]): Triangle[] {
  const triangles: Triangle[] = [];
  for (const [a, p] of points.entries()) {
    for (let b = a + 1; b < points.length; b++) {
      for (let c = a + 1; c < points.length; c++) {
        const [q, r] = [points[b], points[c]];
        const spoils = (other: Point, index: number): boolean => {
          const place = inCircle(p, q, r, other);
          return place > 0 || (place === 0 && (index < a || orient2d(q, r, other) < 0));
        };
        if (orient2d(p, q, r) > 0 && !points.some(spoils)) triangles.push([a, b, c]);
      }
    }
  }
  return triangles;
}
