// One ray for each piece, tested against the edges that span its height. O(n^2): with n/2 tall disjoint
// vertical edges side by side, each ray looks at all the earlier ones.
import { orient2d } from "geojudge";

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
    ring.sort(byAngle);
    ring.forEach((h, i) => {
      next[h ^ 1] = ring[(i + ring.length - 1) % ring.length];
    });
  }
  const order = points.map((_, v) => v).sort((u, v) => byHeight(points[u], points[v]));
  const across = (g, h) => {
    if (from(g) === from(h)) return -orient2d(from(h), from(h ^ 1), from(g ^ 1));
    if (byHeight(from(g), from(h)) > 0) return -orient2d(from(h), from(h ^ 1), from(g));
    return orient2d(from(g), from(g ^ 1), from(h));
  };
  let active = [];
  let passed = 0;
  const shoot = (v) => {
    for (; order[passed] !== v; passed++) for (const h of rings[order[passed]]) active.push(h);
    active = active.filter((h) => byHeight(from(h ^ 1), points[v]) > 0);
    let best;
    for (const h of active) {
      if (orient2d(from(h), from(h ^ 1), points[v]) < 0 && (best === undefined || across(h, best) > 0)) best = h;
    }
    return best;
  };
  const face = tail.map(() => -1);
  const faces = [{ outer: null, holes: [] }];
  const paint = (start, f) => {
    for (let h = start; face[h] < 0; h = next[h]) face[h] = f;
  };
  const seen = new Set();
  for (const v of order) {
    if (seen.has(v) || rings[v].length === 0) continue;
    const wall = shoot(v);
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
