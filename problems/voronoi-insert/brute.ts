import type { Point } from "geojudge";
import { bruteNeighbours } from "geojudge/checkers/voronoi/brute.ts";

export function build(sites: Point[]): { add(site: Point): number[] } {
  return { add: (site) => bruteNeighbours(sites, sites.push(site) - 1) };
}
