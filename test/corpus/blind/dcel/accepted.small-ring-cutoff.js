// Sweep for the holes; rings of up to 48 edges are sorted by selection, longer ones by sort. O(n log n).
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
    if (ring.length > 48) ring.sort(byAngle);
    else {
      for (let i = 0; i < ring.length; i++) {
        for (let j = i + 1; j < ring.length; j++) {
          if (byAngle(ring[j], ring[i]) < 0) [ring[i], ring[j]] = [ring[j], ring[i]];
        }
      }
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
