// O(n log n): Graham's scan around the lowest point, on objects.
import type { Point } from "geojudge";

interface Site {
  id: number;
  x: number;
  y: number;
}

const turn = (a: Site, b: Site, c: Site): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
const reach = (a: Site, b: Site): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

export function solve(points: Point[]): number[] {
  const sites = points.map(([x, y], id): Site => ({ id, x, y }));
  const pivot = sites.reduce((low, site) => (site.y < low.y || (site.y === low.y && site.x < low.x) ? site : low));
  const fan = sites
    .filter((site) => reach(pivot, site) > 0)
    .sort((a, b) => turn(pivot, b, a) || reach(pivot, a) - reach(pivot, b));
  const hull = [pivot];
  for (const site of fan) {
    while (hull.length > 1 && turn(hull[hull.length - 2], hull[hull.length - 1], site) <= 0) hull.pop();
    hull.push(site);
  }
  return hull.map((site) => site.id);
}
