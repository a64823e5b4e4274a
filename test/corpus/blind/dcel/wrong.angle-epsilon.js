// Sweep, with the edges round a point sorted by atan2 and angles within 1e-13 taken as equal. O(n log n).
// Fails on points [[0,0],[9999999,9999998],[10000000,9999999],[0,5]], edges [[0,2],[0,1],[0,3]].
import { orient2d, SortedSet } from "geojudge";

const byHeight = (p, q) => p[1] - q[1] || p[0] - q[0];

export function solve(points, edges) {
  const tail = edges.flat();
  const from = (h) => points[tail[h]];
  const angle = tail.map((_, h) => {
    const a = Math.atan2(from(h ^ 1)[1] - from(h)[1], from(h ^ 1)[0] - from(h)[0]);
    return a < 0 ? a + 2 * Math.PI : a;
  });
  const byAngle = (g, h) => (Math.abs(angle[g] - angle[h]) < 1e-13 ? 0 : angle[g] - angle[h]);
  const rings = points.map(() => []);
  tail.forEach((v, h) => rings[v].push(h));
  const next = tail.map(() => -1);
  for (const ring of rings) {
    ring.sort(byAngle);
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
