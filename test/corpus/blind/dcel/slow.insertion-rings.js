// Sweep for the holes, insertion sort round each point ("degrees are small"). O(n^2): a star whose n - 1 edges
// are listed clockwise or shuffled has Theta(n^2) inversions.
import { orient2d, SortedSet } from "geojudge";

const byHeight = (p, q) => p[1] - q[1] || p[0] - q[0];

export function solve(points, edges) {
  const tail = edges.flat();
  const from = (h) => points[tail[h]];
  const half = (h) => (byHeight(from(h), from(h ^ 1)) < 0 ? 0 : 1);
  const byAngle = (g, h) => half(g) - half(h) || orient2d(from(g), from(h ^ 1), from(g ^ 1));
  const rings = points.map(() => []);
  tail.forEach((v, h) => rings[v].push(h));
  const next = tail.map(() => -1);
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const h = ring[i];
      let j = i;
      for (; j > 0 && byAngle(ring[j - 1], h) > 0; j--) ring[j] = ring[j - 1];
      ring[j] = h;
    }
    ring.forEach((h, i) => {
      next[h ^ 1] = ring[(i + ring.length - 1) % ring.length];
    });
  }
  const order = points.map((_, v) => v).sort((u, v) => byHeight(points[u], points[v]));
  const status = new SortedSet((g, h) => {
    if (from(g) === from(h)) return -orient2d(from(h), from(h ^ 1), from(g ^ 1));
    if (byHeight(from(g), from(h)) > 0) return -orient2d(from(h), from(h ^ 1), from(g));
    return orient2d(from(g), from(g ^ 1), from(h));
  });
  const leftOf = [];
  for (const v of order) {
    for (const h of rings[v]) if (byHeight(from(h ^ 1), points[v]) < 0) status.delete(h ^ 1);
    leftOf[v] = status.lastWhere((h) => orient2d(from(h), from(h ^ 1), points[v]) < 0);
    for (const h of rings[v]) if (byHeight(from(h ^ 1), points[v]) > 0) status.add(h);
  }
  const face = tail.map(() => -1);
  const faces = [{ outer: null, holes: [] }];
  const paint = (start, f) => {
    for (let h = start; face[h] < 0; h = next[h]) face[h] = f;
  };
  const seen = new Set();
  for (const v of order) {
    if (seen.has(v) || rings[v].length === 0) continue;
    const wall = leftOf[v];
    const around = wall === undefined ? 0 : face[wall ^ 1];
    const hole = rings[v][rings[v].length - 1];
    faces[around].holes.push(hole);
    paint(hole, around);
    seen.add(v);
    const stack = [v];
    while (stack.length > 0) {
      for (const h of rings[stack.pop()]) {
        if (face[h] < 0) {
          paint(h, faces.length);
          faces.push({ outer: h, holes: [] });
        }
        if (!seen.has(tail[h ^ 1])) {
          seen.add(tail[h ^ 1]);
          stack.push(tail[h ^ 1]);
        }
      }
    }
  }
  return { next, face, faces };
}
