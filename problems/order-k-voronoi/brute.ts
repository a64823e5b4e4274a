import { inCircle, orient2d, type Point } from "geojudge";
import { keyOfSet } from "geojudge/checkers/voronoi/sets.ts";
import { dot } from "geojudge/reference/plane.ts";

/** The sets of sites that a circle through a and b can hold. They change only as the circle passes a third site. */
function setsInside(sites: Point[], a: Point, b: Point): number[][] {
  const where = (test: (site: Point) => boolean): number[] => [...sites.keys()].filter((index) => test(sites[index]));
  const thirds = sites.filter((c) => orient2d(a, b, c) !== 0);
  if (thirds.length === 0) return [where((d) => dot(d, a, b) < 0)];
  return thirds.flatMap((c) =>
    [1, -1].map((nudge) => where((d) => (inCircle(a, b, c, d) * orient2d(a, b, c) || nudge * orient2d(a, b, d)) > 0)),
  );
}

/** Every cell has an edge, where k - 1 sites are nearest and two more tie. */
export function solve(sites: Point[], k: number): number[][] {
  const found = new Map<string, number[]>();
  for (let a = 0; a < sites.length; a++) {
    for (let b = 0; b < a; b++) {
      for (const inside of setsInside(sites, sites[a], sites[b]).filter((set) => set.length === k - 1)) {
        for (const last of [a, b]) found.set(keyOfSet([...inside, last]), [...inside, last]);
      }
    }
  }
  return [...found.values()];
}
