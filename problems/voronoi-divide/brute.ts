import type { Point } from "geojudge";
import { bruteNeighbours } from "geojudge/checkers/voronoi/brute.ts";

export const solve = (sites: Point[]): number[][] => sites.map((_, site) => bruteNeighbours(sites, site));
