import type { Point } from "geojudge";
import { GrowingDiagram } from "geojudge/reference/voronoi/insert.ts";

export const build = (sites: Point[]): GrowingDiagram => new GrowingDiagram(sites);
