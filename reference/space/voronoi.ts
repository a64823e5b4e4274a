// Both Voronoi diagrams from the hull of the inverted sites.
import { inCircle, orient2d } from "../library/predicates.ts";
import type { Point } from "../library/types.ts";
import { ConflictHull, type Orientation } from "./conflict-hull.ts";

/** Each vertex is given by all the sites on its circle. */
export interface VoronoiVertices {
  nearest: number[][];
  farthest: number[][];
}

/**
 * A site is put at (x, y, 1) and inverted in the unit sphere, to (x, y, 1) / w with w = x² + y² + 1. Those fractions
 * are never computed: multiplying each row of their orientation determinant by its w leaves the in-circle determinant.
 */
const orientationOfImages =
  (sites: readonly Point[]): Orientation =>
  (a, b, c, d) =>
    inCircle(sites[a], sites[b], sites[c], sites[d]);

/** The corners of each face of the images' hull. The images lie on a sphere, so no three are collinear. */
function hullOfImages(sites: readonly Point[]): number[][] {
  if (sites.length < 3) return [];
  const orientation = orientationOfImages(sites);
  const fourth = sites.findIndex((_, index) => orientation(0, 1, 2, index) !== 0);
  if (fourth >= 0) {
    return new ConflictHull(sites.length, [0, 1, 2, fourth], orientation).insertAll().map((face) => face.corners());
  }
  // All sites lie on one circle or line, and the hull is flat. Its first three corners tell the two sides apart.
  const others = [...sites.keys()].slice(2);
  return [
    [0, 1, ...others],
    [1, 0, ...others],
  ];
}

/**
 * The vertices of the nearest- and farthest-point Voronoi diagrams of distinct sites. Expected O(n log n).
 *
 * A face's plane is the image of a sphere through the face's sites, and the side away from the origin is the image of
 * that sphere's inside. So a face hidden from the origin has a circle with no site inside, and a face that the origin
 * sees has a circle with no site outside. A face that it sees edge-on stands for a line, which has no centre.
 */
export function voronoiByHull(sites: readonly Point[]): VoronoiVertices {
  const faces = hullOfImages(sites);
  // The same determinant, with the origin as its fourth point.
  const sideOfOrigin = ([a, b, c]: number[]): number => -orient2d(sites[a], sites[b], sites[c]);
  return {
    nearest: faces.filter((face) => sideOfOrigin(face) < 0),
    farthest: faces.filter((face) => sideOfOrigin(face) > 0),
  };
}
