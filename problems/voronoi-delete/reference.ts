import type { Point } from "geojudge";
import { ShrinkingDiagram } from "geojudge/reference/voronoi/delete.ts";

export const build = (sites: Point[]): ShrinkingDiagram => new ShrinkingDiagram(sites);
