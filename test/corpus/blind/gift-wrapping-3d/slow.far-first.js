// Incremental hull that scans all faces, taking the points farthest from the centroid first. O(n^2) even for small F:
// take a wide triangular base with an apex low above its centre, and n - 4 points on a convex dome just under the
// three top faces, all farther from the centroid than the apex is (half on each side). The dome's Theta(n) faces are
// built and scanned before the apex comes last and hides them, leaving F = 4.
import { orient3d } from "geojudge";

function collinear(a, b, c) {
  return [0, 1, 2].every((i) => {
    const j = (i + 1) % 3;
    return (b[i] - a[i]) * (c[j] - a[j]) === (b[j] - a[j]) * (c[i] - a[i]);
  });
}

export function solve(points) {
  const n = points.length;
  const centre = [0, 1, 2].map((k) => points.reduce((sum, p) => sum + p[k], 0) / n);
  const distance = points.map((p) => Math.hypot(p[0] - centre[0], p[1] - centre[1], p[2] - centre[2]));
  const order = points.map((_, i) => i).sort((i, j) => distance[j] - distance[i]);
  const [a, b] = order;
  const c = order.find((i) => !collinear(points[a], points[b], points[i]));
  const d = order.find((i) => orient3d(points[a], points[b], points[c], points[i]) !== 0);
  let faces = [
    [a, b, c],
    [a, c, b],
  ];
  for (const p of [d, ...order]) {
    const kept = [];
    const exposed = new Set();
    for (const face of faces) {
      const [u, v, w] = face;
      if (orient3d(points[u], points[v], points[w], points[p]) > 0)
        exposed
          .add(u * n + v)
          .add(v * n + w)
          .add(w * n + u);
      else kept.push(face);
    }
    for (const edge of exposed) {
      const u = Math.floor(edge / n);
      const v = edge % n;
      if (!exposed.has(v * n + u)) kept.push([u, v, p]);
    }
    faces = kept;
  }
  return faces;
}
