// Sweep upwards with a path-copying treap of edges. Expected build O(n log n), locate O(log n).
import { orient2d } from "geojudge";

function compare(s, t) {
  if (s.a[0] < t.a[0]) return -compare(t, s);
  return orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b);
}

function lastAtMost(xs, x) {
  let lo = 0;
  let hi = xs.length;
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (xs[mid] <= x) lo = mid + 1;
    else hi = mid;
  }
  return lo - 1;
}

const copy = (t, left, right) => ({ edge: t.edge, priority: t.priority, left, right });

function merge(l, r) {
  if (l === null) return r;
  if (r === null) return l;
  return l.priority > r.priority ? copy(l, l.left, merge(l.right, r)) : copy(r, merge(l, r.left), r.right);
}

function split(t, edge) {
  if (t === null) return [null, null];
  if (compare(edge, t.edge) < 0) {
    const [l, r] = split(t.left, edge);
    return [l, copy(t, r, t.right)];
  }
  const [l, r] = split(t.right, edge);
  return [copy(t, t.left, l), r];
}

function insert(t, fresh) {
  if (t === null || fresh.priority > t.priority) return copy(fresh, ...split(t, fresh.edge));
  if (compare(fresh.edge, t.edge) < 0) return copy(t, insert(t.left, fresh), t.right);
  return copy(t, t.left, insert(t.right, fresh));
}

function remove(t, edge) {
  if (t.edge === edge) return merge(t.left, t.right);
  if (compare(edge, t.edge) < 0) return copy(t, remove(t.left, edge), t.right);
  return copy(t, t.left, remove(t.right, edge));
}

function index(edges) {
  const xs = [...new Set(edges.flatMap((e) => [e.a[0], e.b[0]]))].sort((p, q) => p - q);
  const starts = xs.map(() => []);
  const ends = xs.map(() => []);
  for (const e of edges) {
    starts[lastAtMost(xs, e.a[0])].push(e);
    ends[lastAtMost(xs, e.b[0])].push(e);
  }
  const versions = [];
  let root = null;
  for (let i = 0; i < xs.length; i++) {
    for (const edge of ends[i]) root = remove(root, edge);
    for (const edge of starts[i]) root = insert(root, { edge, priority: Math.random() });
    versions.push(root);
  }
  return (q) => {
    const slab = lastAtMost(xs, q[0]);
    let node = slab < 0 ? null : versions[slab];
    let best = null;
    while (node !== null) {
      if (orient2d(node.edge.a, node.edge.b, q) > 0) {
        best = node.edge;
        node = node.right;
      } else node = node.left;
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
