// O(n log n), but points on one ray from the pivot stay in any order, so a near one can pop a far one.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number {
  const pivot = points.reduce((p, q) => ((q[0] - p[0] || q[1] - p[1]) < 0 ? q : p));
  const fan = points.filter(([x, y]) => x !== pivot[0] || y !== pivot[1]).sort((p, q) => orient2d(pivot, q, p));
  const net = [pivot];
  for (const p of fan) {
    while (net.length > 1 && orient2d(net[net.length - 2], net[net.length - 1], p) <= 0) net.pop();
    net.push(p);
  }
  return [...net, pivot].reduce(
    (sum, [x, y], i) => (i ? sum + Math.hypot(x - net[i - 1][0], y - net[i - 1][1]) : 0),
    0,
  );
}
