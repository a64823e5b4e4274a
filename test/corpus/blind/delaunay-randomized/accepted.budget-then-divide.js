// Random insertion with plain walks while a budget of 6 n log n edge look-ups lasts; when it runs out, starts
// again with Guibas-Stolfi. One insertion overshoots by O(n) at most, so the worst case is O(n log n).
import { inCircle, orient2d } from "geojudge";

// Three helper points beyond every circle through three input points.
const FAR = [
  [-1e26, -1e26],
  [1e26, -1e26],
  [0, 1e26],
];

// Maps each directed edge to the far corner of the triangle on its left.
class Mesh {
  edges = new Map();
  lookups = 0;

  apex(a, b) {
    this.lookups++;
    return this.edges.get(a * 16384 + b);
  }

  add(a, b, c) {
    for (const [u, v, w] of [
      [a, b, c],
      [b, c, a],
      [c, a, b],
    ]) {
      this.edges.set(u * 16384 + v, w);
    }
  }

  remove(a, b, c) {
    for (const [u, v] of [
      [a, b],
      [b, c],
      [c, a],
    ]) {
      this.edges.delete(u * 16384 + v);
    }
  }
}

// Inserts point p, which is inside the circle of triangle abc, and returns its neighbours in order.
function dig(mesh, pts, p, [a, b, c]) {
  mesh.remove(a, b, c);
  const stack = [
    [c, a],
    [b, c],
    [a, b],
  ];
  const rim = [];
  while (stack.length > 0) {
    const [u, v] = stack.pop();
    const w = mesh.apex(v, u);
    if (w !== undefined && inCircle(pts[v], pts[u], pts[w], pts[p]) > 0) {
      mesh.remove(v, u, w);
      stack.push([w, v], [u, w]);
    } else {
      rim.push(u);
    }
  }
  rim.forEach((u, i) => mesh.add(p, u, rim[(i + 1) % rim.length]));
  return rim;
}

function walk(mesh, pts, p, a, b) {
  if (orient2d(pts[a], pts[b], pts[p]) < 0) [a, b] = [b, a];
  for (;;) {
    const c = mesh.apex(a, b);
    if (orient2d(pts[b], pts[c], pts[p]) < 0) a = c;
    else if (orient2d(pts[c], pts[a], pts[p]) < 0) b = c;
    else return [a, b, c];
  }
}

function shuffled(n) {
  const order = Array.from({ length: n }, (_, i) => i);
  for (let i = n - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

// Half-edges leaving a point form a ring: next is counter-clockwise, prev is clockwise.
function makeEdge(from, to) {
  const e = { from, to, twin: null, next: null, prev: null };
  const t = { from: to, to: from, twin: e, next: null, prev: null };
  e.twin = t;
  e.next = e.prev = e;
  t.next = t.prev = t;
  return e;
}

function attach(e, after) {
  e.prev = after;
  e.next = after.next;
  after.next.prev = e;
  after.next = e;
}

function connect(a, b) {
  const e = makeEdge(a.to, b.from);
  attach(e, a.twin.prev);
  attach(e.twin, b);
  return e;
}

function remove(e) {
  for (const h of [e, e.twin]) {
    h.prev.next = h.next;
    h.next.prev = h.prev;
  }
}

function merge(pts, [first, innerLeft], [innerRight, last]) {
  const side = (v, e) => orient2d(pts[e.from], pts[e.to], pts[v]);
  const inside = (a, b, c, d) => d !== a && d !== b && inCircle(pts[a], pts[b], pts[c], pts[d]) > 0;
  for (;;) {
    if (side(innerRight.from, innerLeft) > 0) innerLeft = innerLeft.twin.prev;
    else if (side(innerLeft.from, innerRight) < 0) innerRight = innerRight.twin.next;
    else break;
  }
  let base = connect(innerRight.twin, innerLeft);
  if (innerLeft.from === first.from) first = base.twin;
  if (innerRight.from === last.from) last = base;
  for (;;) {
    let left = base.twin.next;
    let right = base.prev;
    const hasLeft = side(left.to, base) < 0;
    const hasRight = side(right.to, base) < 0;
    if (!hasLeft && !hasRight) return [first, last];
    while (hasLeft && inside(base.to, base.from, left.to, left.next.to)) {
      remove(left);
      left = left.next;
    }
    while (hasRight && inside(base.to, base.from, right.to, right.prev.to)) {
      remove(right);
      right = right.prev;
    }
    if (!hasLeft || (hasRight && inside(left.to, left.from, right.from, right.to))) base = connect(right, base.twin);
    else base = connect(base.twin, left.twin);
  }
}

function leaf(pts, ids) {
  const a = makeEdge(ids[0], ids[1]);
  if (ids.length === 2) return [a, a.twin];
  const b = makeEdge(ids[1], ids[2]);
  attach(b, a.twin);
  const turn = orient2d(pts[ids[0]], pts[ids[1]], pts[ids[2]]);
  if (turn === 0) return [a, b.twin];
  const c = connect(b, a);
  return turn > 0 ? [a, b.twin] : [c.twin, c];
}

// The counter-clockwise Delaunay neighbours of every point.
function delaunayRings(pts) {
  const rings = pts.map(() => []);
  if (pts.length === 1) return rings;
  const compare = (a, b) => pts[a][0] - pts[b][0] || pts[a][1] - pts[b][1];
  const divide = (ids) => {
    if (ids.length <= 3) return leaf(pts, ids);
    const half = ids.length >> 1;
    return merge(pts, divide(ids.slice(0, half)), divide(ids.slice(half)));
  };
  const stack = divide(pts.map((_, i) => i).sort(compare));
  while (stack.length > 0) {
    const start = stack.pop();
    const ring = rings[start.from];
    if (ring.length > 0) continue;
    let e = start;
    do {
      ring.push(e.to);
      stack.push(e.twin);
      e = e.next;
    } while (e !== start);
  }
  return rings;
}

function ringTriangles(pts) {
  const triangles = [];
  delaunayRings(pts).forEach((ring, a) => {
    ring.forEach((b, i) => {
      const c = ring[(i + 1) % ring.length];
      if (a < b && a < c && orient2d(pts[a], pts[b], pts[c]) > 0) triangles.push([a, b, c]);
    });
  });
  return triangles;
}

export function solve(points) {
  const n = points.length;
  const pts = [...points, ...FAR];
  const mesh = new Mesh();
  mesh.add(n, n + 1, n + 2);
  const link = new Array(n + 3).fill(n + 1);
  const order = shuffled(n);
  const budget = 6 * n * Math.log2(n);
  let last = n;
  for (const p of order) {
    if (mesh.lookups > budget) return ringTriangles(points);
    const rim = dig(mesh, pts, p, walk(mesh, pts, p, last, link[last]));
    last = p;
    for (const v of rim) link[v] = p;
    link[p] = rim[0];
  }
  const triangles = [];
  for (let a = 0; a < n; a++) {
    let b = link[a];
    do {
      const c = mesh.apex(a, b);
      if (a < b && a < c && b < n && c < n) triangles.push([a, b, c]);
      b = c;
    } while (b !== link[a]);
  }
  return triangles;
}
