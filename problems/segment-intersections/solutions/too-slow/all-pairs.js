// O(n²): tests every pair.
import { orient2d } from "geojudge";

/** @param {import("geojudge").Segment[]} segments */
export function solve(segments) {
  const pairs = [];
  for (let i = 0; i < segments.length; i++) {
    const [a, b] = segments[i];
    for (let j = 0; j < i; j++) {
      const [c, d] = segments[j];
      if (orient2d(a, b, c) * orient2d(a, b, d) > 0 || orient2d(c, d, a) * orient2d(c, d, b) > 0) continue;
      const apart = [0, 1].some(
        (axis) =>
          Math.max(a[axis], b[axis]) < Math.min(c[axis], d[axis]) ||
          Math.max(c[axis], d[axis]) < Math.min(a[axis], b[axis]),
      );
      if (!apart) pairs.push([j, i]);
    }
  }
  return pairs;
}
