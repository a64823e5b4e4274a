// Drops all points that don't turn left, in passes, until nothing changes. O(n^2): a convex chain (i, i^2), or any
// convex lattice chain, followed by one far lower point loses just one point a pass.
import { orient2d } from "geojudge";

function peel(points, order) {
  let chain = order;
  for (;;) {
    const kept = [chain[0]];
    for (let k = 1; k + 1 < chain.length; k++) {
      if (orient2d(points[kept[kept.length - 1]], points[chain[k]], points[chain[k + 1]]) > 0) kept.push(chain[k]);
    }
    if (kept.length + 1 === chain.length) return kept;
    kept.push(chain[chain.length - 1]);
    chain = kept;
  }
}

export function solve(points) {
  const order = [0];
  for (let i = 1; i < points.length; i++) {
    if (points[i][0] !== points[i - 1][0] || points[i][1] !== points[i - 1][1]) order.push(i);
  }
  if (order.length === 1) return order;
  return peel(points, order).concat(peel(points, order.slice().reverse()));
}
