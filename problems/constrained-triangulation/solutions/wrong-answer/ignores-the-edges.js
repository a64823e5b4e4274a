// Triangulates the points from left to right, and hopes that the given edges turn up.
import { orient2d } from "geojudge";

/** @param {import("geojudge").Point[]} points */
export function solve(points) {
  const order = [...points.keys()].sort((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1]);
  const triangles = [];
  for (const side of [1, -1]) {
    const chain = [];
    for (const next of order) {
      while (chain.length > 1) {
        const [a, b] = chain.slice(-2);
        if (orient2d(points[a], points[b], points[next]) !== side) break;
        triangles.push([a, b, next]);
        chain.pop();
      }
      chain.push(next);
    }
  }
  return triangles;
}
