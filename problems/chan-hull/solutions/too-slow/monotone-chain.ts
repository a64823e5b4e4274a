// O(n log n) however few the corners are: sorts all points, then scans from each end.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const sites = points.map((at, id) => ({ at, id })).sort((p, q) => p.at[0] - q.at[0] || p.at[1] - q.at[1]);
  if (sites.every(({ at }) => at[0] === points[0][0] && at[1] === points[0][1])) return [0];
  const [lower, upper]: (typeof sites)[] = [[], []];
  for (const site of sites) {
    while (lower.length > 1 && orient2d(lower[lower.length - 2].at, lower[lower.length - 1].at, site.at) <= 0) {
      lower.pop();
    }
    while (upper.length > 1 && orient2d(upper[upper.length - 2].at, upper[upper.length - 1].at, site.at) >= 0) {
      upper.pop();
    }
    lower.push(site);
    upper.push(site);
  }
  return [...lower, ...upper.slice(1, -1).reverse()].map(({ id }) => id);
}
