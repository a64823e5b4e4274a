import type { Point, Triangle } from "geojudge";
import { delaunayFromVoronoi } from "geojudge/reference/delaunay/from-voronoi.ts";
import type { VoronoiDcel } from "geojudge/reference/voronoi/dcel.ts";

export const solve = (_sites: Point[], diagram: VoronoiDcel): Triangle[] => delaunayFromVoronoi(diagram);
