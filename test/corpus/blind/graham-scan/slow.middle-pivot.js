// Graham's scan with a quicksort that pivots on the middle element. O(n^2): when the angles rise and then fall
// along the list (organ pipe: ranks 0, 2, 4, ..., 5, 3, 1), every pivot is at or next to the maximum.
import { orient2d } from "geojudge";

function quicksort(items, compare) {
  const sorted = [];
  const pending = [items];
  while (pending.length > 0) {
    const part = pending.pop();
    if (part.length < 2) {
      sorted.push(...part);
      continue;
    }
    const pivot = part[part.length >> 1];
    const before = [];
    const after = [];
    for (const item of part) {
      const side = compare(item, pivot);
      if (side < 0) before.push(item);
      else if (side > 0) after.push(item);
    }
    pending.push(after, [pivot], before);
  }
  return sorted;
}

export function solve(points) {
  const origin = points.reduce((a, b) => ((b[1] - a[1] || b[0] - a[0]) < 0 ? b : a));
  const reach = (p) => Math.abs(p[0] - origin[0]) + p[1] - origin[1];
  const hull = [];
  for (const p of quicksort(points, (a, b) => orient2d(origin, b, a) || reach(a) - reach(b))) {
    while (hull.length > 1 && orient2d(hull[hull.length - 2], hull[hull.length - 1], p) <= 0) hull.pop();
    hull.push(p);
  }
  return hull.reduce((sum, p, i) => {
    const q = hull[(i + 1) % hull.length];
    return sum + Math.hypot(p[0] - q[0], p[1] - q[1]);
  }, 0);
}
