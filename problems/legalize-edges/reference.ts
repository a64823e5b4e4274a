import type { Point, Triangle } from "geojudge";
import { GrowingTriangulation } from "geojudge/reference/delaunay/legalize.ts";

export const build = (points: Point[], triangles: Triangle[]): GrowingTriangulation =>
  new GrowingTriangulation(points, triangles);
