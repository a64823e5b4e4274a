// Computes the triple product in doubles, where its last digits are lost.
import type { Point3, Triangle } from "geojudge";

function volume(a: Point3, b: Point3, c: Point3, d: Point3): number {
  const [u, v, w] = [b, c, d].map((p) => [p[0] - a[0], p[1] - a[1], p[2] - a[2]]);
  return (u[1] * v[2] - u[2] * v[1]) * w[0] + (u[2] * v[0] - u[0] * v[2]) * w[1] + (u[0] * v[1] - u[1] * v[0]) * w[2];
}

export function solve(points: Point3[]): Triangle[] {
  const order = [...points.keys()].sort((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1]);
  const [x, y, z] = points[order[0]];
  const pivot = (a: Point3, b: Point3): number =>
    order
      .filter((i) => points[i] !== a && points[i] !== b)
      .reduce((c, i) => (volume(a, b, points[c], points[i]) > 0 ? i : c));
  const queue = [[order[0], pivot(points[order[0]], [x, y, z + 1])]];
  const done = new Set<string>();
  const faces: Triangle[] = [];
  for (const [a, b] of queue) {
    if (done.has(`${a} ${b}`)) continue;
    const c = pivot(points[a], points[b]);
    faces.push([a, b, c]);
    for (const edge of [`${a} ${b}`, `${b} ${c}`, `${c} ${a}`]) done.add(edge);
    queue.push([b, a], [c, b], [a, c]);
  }
  return faces;
}
