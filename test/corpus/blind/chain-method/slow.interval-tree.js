// Centred interval tree over the edges' heights; a query tests only the edges level with it.
// Build O(n log n), locate O(n). Forced by n/2 tall strips side by side: every query is level with all their sides.
import { orient2d } from "geojudge";

function compare(s, t) {
  if (s.a[0] < t.a[0]) return -compare(t, s);
  return orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b);
}

function grow(edges) {
  if (edges.length === 0) return null;
  const centre = edges[edges.length >> 1].a[0];
  const byStart = edges.filter((e) => e.a[0] <= centre && centre < e.b[0]);
  return {
    centre,
    byStart,
    byEnd: [...byStart].sort((s, t) => t.b[0] - s.b[0]),
    left: grow(edges.filter((e) => e.b[0] <= centre)),
    right: grow(edges.filter((e) => e.a[0] > centre)),
  };
}

function index(edges) {
  const root = grow(edges.sort((s, t) => s.a[0] - t.a[0]));
  return (q) => {
    let best = null;
    for (let node = root; node !== null; node = q[0] < node.centre ? node.left : node.right) {
      for (const e of q[0] < node.centre ? node.byStart : node.byEnd) {
        if (q[0] < e.a[0] || q[0] >= e.b[0]) break;
        if (orient2d(e.a, e.b, q) > 0 && (best === null || compare(e, best) > 0)) best = e;
      }
    }
    return best;
  };
}

export function build(points, faces) {
  // After a quarter turn, "the edge to the left" is "the edge below".
  const turned = points.map(([x, y]) => [y, -x]);
  const byEnds = new Map();
  faces.forEach((corners, face) => {
    corners.forEach((u, i) => {
      const v = corners[(i + 1) % corners.length];
      if (turned[u][0] < turned[v][0]) {
        byEnds.set(u * points.length + v, { a: turned[u], b: turned[v], face });
      } else if (turned[u][0] > turned[v][0] && !byEnds.has(v * points.length + u)) {
        byEnds.set(v * points.length + u, { a: turned[v], b: turned[u], face: null });
      }
    });
  });
  const edgeBelow = index([...byEnds.values()]);
  return { locate: ([x, y]) => edgeBelow([y, -x])?.face ?? null };
}
