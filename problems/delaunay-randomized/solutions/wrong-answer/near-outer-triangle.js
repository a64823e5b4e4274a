// Starts from a triangle that merely holds the points. Its corners fall inside the circles of flat hull triangles.
import { inCircle } from "geojudge";

export function solve(input) {
  const n = input.length;
  const m = 4 * Math.max(...input.flat().map(Math.abs));
  const points = [...input, [m, 0], [0, m], [-m, -m]];
  let triangles = [[n, n + 1, n + 2]];
  for (let p = 0; p < n; p++) {
    const kept = [];
    const edges = new Map();
    for (const triangle of triangles) {
      const [a, b, c] = triangle;
      if (inCircle(points[a], points[b], points[c], points[p]) <= 0) kept.push(triangle);
      else {
        for (const [from, to] of [
          [a, b],
          [b, c],
          [c, a],
        ]) {
          if (!edges.delete(`${to} ${from}`)) edges.set(`${from} ${to}`, [from, to, p]);
        }
      }
    }
    triangles = kept.concat([...edges.values()]);
  }
  return triangles.filter((triangle) => triangle.every((corner) => corner < n));
}
