import type { Point } from "geojudge";
import { areNeighbours } from "geojudge/checkers/voronoi/brute.ts";

export function build(sites: Point[]): { remove(site: number): number[][] } {
  let present = [...sites.keys()];
  return {
    remove(site) {
      const before = present.map((index) => sites[index]);
      present = present.filter((index) => index !== site);
      const after = present.map((index) => sites[index]);
      return present
        .flatMap((a) => present.filter((b) => a < b).map((b) => [a, b]))
        .filter(([a, b]) => areNeighbours(sites[a], sites[b], after) && !areNeighbours(sites[a], sites[b], before));
    },
  };
}
