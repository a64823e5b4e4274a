// Divide and conquer that joins two hulls by gift wrapping their corners. O(n^2) when all points are corners (a
// convex lattice polygon). On the random clouds a join costs h^2 = O(n^(2/3)), so they take O(n).
import { orient2d } from "geojudge";

const compare = (a, b) => a[0] - b[0] || a[1] - b[1];
const gap = (a, b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);

function wrap(points, ids) {
  const start = ids.reduce((a, b) => (compare(points[b], points[a]) < 0 ? b : a));
  const hull = [];
  let next = start;
  do {
    hull.push(next);
    const from = points[next];
    for (const i of ids) {
      const turn = orient2d(from, points[next], points[i]);
      if (turn < 0 || (turn === 0 && gap(from, points[i]) > gap(from, points[next]))) next = i;
    }
  } while (compare(points[next], points[start]) !== 0);
  return hull;
}

export function solve(points) {
  function hull(lo, hi) {
    if (hi - lo === 1) return [lo];
    const mid = (lo + hi) >> 1;
    return wrap(points, hull(lo, mid).concat(hull(mid, hi)));
  }
  return hull(0, points.length);
}
