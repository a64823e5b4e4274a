// O(n²): tests each new point against the circles of all the triangles.
import { inCircle } from "geojudge";

// Too far away to part two real neighbours. The library's predicates stay exact out there.
const FAR = 2 ** 80;
const GUARDS = [
  [-FAR, -0.9 * FAR],
  [FAR, -0.7 * FAR],
  [0.1 * FAR, FAR],
];

export function solve(input) {
  const n = input.length;
  const points = [...input, ...GUARDS];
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
