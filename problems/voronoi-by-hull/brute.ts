import { inCircle, orient2d, type Point } from "geojudge";
import type { VoronoiVertices } from "geojudge/reference/space/voronoi.ts";

/** Sorts all sites by the circle through each triple, and keeps the circles with none inside or none outside. */
export function solve(sites: Point[]): VoronoiVertices {
  const [nearest, farthest] = [new Map<string, number[]>(), new Map<string, number[]>()];
  for (const [i, a] of sites.entries()) {
    for (const [j, b] of sites.slice(0, i).entries()) {
      for (const c of sites.slice(0, j)) {
        const turn = orient2d(a, b, c);
        if (turn === 0) continue;
        const depths = sites.map((site) => turn * inCircle(a, b, c, site));
        const on = [...sites.keys()].filter((index) => depths[index] === 0);
        if (!depths.includes(1)) nearest.set(on.join(), on);
        if (!depths.includes(-1)) farthest.set(on.join(), on);
      }
    }
  }
  return { nearest: [...nearest.values()], farthest: [...farthest.values()] };
}
