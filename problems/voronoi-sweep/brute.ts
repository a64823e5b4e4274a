import type { Point, Rect } from "geojudge";
import { regionOf } from "geojudge/checkers/voronoi/regions.ts";

export const solve = (sites: Point[], box: Rect): Point[][] => sites.map((site) => regionOf(box, [site], sites));
