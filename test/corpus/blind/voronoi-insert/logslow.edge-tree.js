// Bowyer-Watson with all directed edges in one balanced tree. build O(n log n), add O(s log n).
// Random sites force it: s is constant on average and every edge look-up descends a tree of 6n edges.
import { inCircle, orient2d, SortedSet } from "geojudge";

// Three helper points beyond every circle through three input points.
const FAR = [
  [-1e26, -1e26],
  [1e26, -1e26],
  [0, 1e26],
];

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

// Maps each directed edge to the far corner of the triangle on its left.
class Mesh {
  edges = new SortedSet((e, f) => e[0] - f[0] || e[1] - f[1]);

  apex(a, b) {
    const e = this.edges.floor([a, b]);
    return e !== undefined && e[0] === a && e[1] === b ? e[2] : undefined;
  }

  add(a, b, c) {
    for (const [u, v, w] of [
      [a, b, c],
      [b, c, a],
      [c, a, b],
    ]) {
      this.edges.add([u, v, w]);
    }
  }

  remove(a, b, c) {
    for (const [u, v] of [
      [a, b],
      [b, c],
      [c, a],
    ]) {
      this.edges.delete([u, v]);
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

export function build(sites) {
  const pts = [...FAR, ...sites];
  const mesh = new Mesh();
  const link = [];
  for (const [a, b, c] of ringTriangles(pts)) {
    mesh.add(a, b, c);
    link[a] = b;
    link[b] = c;
    link[c] = a;
  }
  return {
    add(site, owner) {
      const p = pts.push(site) - 1;
      const a = owner + 3;
      let b = link[a];
      let c = mesh.apex(a, b);
      while (inCircle(pts[a], pts[b], pts[c], site) <= 0) {
        b = c;
        c = mesh.apex(a, b);
      }
      const rim = dig(mesh, pts, p, [a, b, c]);
      for (const v of rim) link[v] = p;
      link[p] = rim[0];
      return rim.filter((v) => v >= 3).map((v) => v - 3);
    },
  };
}
