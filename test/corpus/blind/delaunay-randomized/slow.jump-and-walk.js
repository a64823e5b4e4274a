// Random insertion with jump-and-walk from the nearest of i^(1/3) samples. Expected O(n^2) at worst, never below n^(4/3).
// On two long parallel rows of points a walk passes about i^(2/3) triangles; the sampling alone is n^(4/3) on any input.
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

  apex(a, b) {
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

export function solve(points) {
  const n = points.length;
  const pts = [...points, ...FAR];
  const mesh = new Mesh();
  mesh.add(n, n + 1, n + 2);
  const link = new Array(n + 3).fill(n + 1);
  const order = shuffled(n);
  let count = 0;
  for (const p of order) {
    const distance = (v) => (pts[v][0] - pts[p][0]) ** 2 + (pts[v][1] - pts[p][1]) ** 2;
    let start = n;
    for (let k = 0; k ** 3 < count; k++) {
      const v = order[Math.floor(Math.random() * count)];
      if (distance(v) < distance(start)) start = v;
    }
    const rim = dig(mesh, pts, p, walk(mesh, pts, p, start, link[start]));
    count++;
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
