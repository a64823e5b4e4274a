// Tests for crossings alone, so an edge may run through a point.
import { orient2d } from "geojudge";

/** @param {import("geojudge").Point[]} points */
export function solve(points) {
  const pairs = points.flatMap(([x, y], i) => points.map(([u, v], j) => [i, j, (x - u) ** 2 + (y - v) ** 2]));
  /** @type {(e: number[], f: number[]) => boolean} */
  const splits = ([a, b], [c, d]) =>
    orient2d(points[a], points[b], points[c]) * orient2d(points[a], points[b], points[d]) < 0;
  /** @type {number[][]} */
  const edges = [];
  for (const pair of pairs.filter(([i, j]) => i < j).sort((e, f) => e[2] - f[2])) {
    if (!edges.some((edge) => splits(edge, pair) && splits(pair, edge))) edges.push(pair.slice(0, 2));
  }
  return edges;
}
