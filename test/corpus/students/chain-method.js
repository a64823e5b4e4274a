// A segment tree over y, filled in the faces' topological order from left to right: O(log^2 n) a query, and
// O(n log n) to build.
import { orient2d } from "geojudge";

function countWhile(items, test) {
  let [lo, hi] = [0, items.length];
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (test(items[mid])) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}

export function build(points, faces) {
  const ys = [...new Set(points.map((p) => p[1]))].sort((a, b) => a - b);
  const level = new Map(ys.map((y, i) => [y, i]));
  const edges = new Map();
  faces.forEach((face, f) => {
    face.forEach((u, i) => {
      const v = face[(i + 1) % face.length];
      if (points[u][1] === points[v][1]) return;
      const rises = points[u][1] < points[v][1];
      const [a, b] = rises ? [u, v] : [v, u];
      if (!edges.has(`${a}-${b}`)) edges.set(`${a}-${b}`, { a: points[a], b: points[b], left: null, right: null });
      edges.get(`${a}-${b}`)[rises ? "left" : "right"] = f;
    });
  });
  const leftSides = Map.groupBy(edges.values(), (e) => e.right);
  const tree = Array.from({ length: 2 * ys.length }, () => []);
  const seen = new Set();
  let rank = 0;
  const visit = (f) => {
    if (seen.has(f)) return;
    seen.add(f);
    for (const e of leftSides.get(f)) if (e.left !== null) visit(e.left);
    for (const e of leftSides.get(f)) {
      e.rank = rank++;
      for (let l = level.get(e.a[1]) + ys.length, r = level.get(e.b[1]) + ys.length; l < r; l >>= 1, r >>= 1) {
        if (l & 1) tree[l++].push(e);
        if (r & 1) tree[--r].push(e);
      }
    }
  };
  visit(null);
  return {
    locate(q) {
      const slab = countWhile(ys, (y) => y <= q[1]) - 1;
      if (slab < 0) return null;
      let best = { rank: -1, right: null };
      for (let node = slab + ys.length; node > 0; node >>= 1) {
        const e = tree[node][countWhile(tree[node], ({ a, b }) => orient2d(a, b, q) <= 0) - 1];
        if (e && e.rank > best.rank) best = e;
      }
      return best.right;
    },
  };
}
