// Inserts the points in order of x, flooding the visible faces from those made last. O(n^2): put n/2 points on a ring
// near the plane x = 0 and n/2 along the ring's axis (slightly perturbed); each of those replaces a cone of n/2 faces.
import { orient3d } from "geojudge";

export function solve(points) {
  const n = points.length;
  const order = points.map((_, i) => i);
  order.sort((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1] || points[i][2] - points[j][2]);
  const owner = new Map();
  const sees = (p, [a, b, c]) => orient3d(points[a], points[b], points[c], points[p]) > 0;
  const add = (a, b, c) => {
    const face = [a, b, c];
    owner
      .set(a * n + b, face)
      .set(b * n + c, face)
      .set(c * n + a, face);
    return face;
  };
  let fresh = [add(order[0], order[1], order[2]), add(order[0], order[2], order[1])];
  for (const p of order.slice(3)) {
    const visible = new Set([fresh.find((face) => sees(p, face))]);
    const horizon = [];
    for (const face of visible) {
      for (let k = 0; k < 3; k++) {
        const u = face[k];
        const v = face[(k + 1) % 3];
        const neighbour = owner.get(v * n + u);
        if (visible.has(neighbour)) continue;
        if (sees(p, neighbour)) visible.add(neighbour);
        else horizon.push([u, v]);
      }
    }
    for (const face of visible) {
      for (let k = 0; k < 3; k++) owner.delete(face[k] * n + face[(k + 1) % 3]);
    }
    fresh = horizon.map(([u, v]) => add(u, v, p));
  }
  return [...new Set(owner.values())];
}
