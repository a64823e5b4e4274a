// Rays shot in a segment tree over heights whose node lists are sorted one by one. O(n log^2 n): n/2 tall
// disjoint vertical edges with random ends, shuffled, lie in Theta(log n) lists each, mostly of size n^Omega(1).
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
  const n = points.length;
  const rank = [];
  order.forEach((v, i) => {
    rank[v] = i;
  });
  const tree = Array.from({ length: 2 * n }, () => []);
  tail.forEach((v, h) => {
    for (let l = n + rank[v] + 1, r = n + rank[tail[h ^ 1]]; l < r; l >>= 1, r >>= 1) {
      if (l & 1) tree[l++].push(h);
      if (r & 1) tree[--r].push(h);
    }
  });
  for (const list of tree) list.sort(across);
  const shoot = (v) => {
    let best;
    for (let node = n + rank[v]; node > 0; node >>= 1) {
      const list = tree[node];
      let lo = 0,
        hi = list.length;
      while (lo < hi) {
        const mid = (lo + hi) >> 1;
        if (orient2d(from(list[mid]), from(list[mid] ^ 1), points[v]) < 0) lo = mid + 1;
        else hi = mid;
      }
      if (lo > 0 && (best === undefined || across(list[lo - 1], best) > 0)) best = list[lo - 1];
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
