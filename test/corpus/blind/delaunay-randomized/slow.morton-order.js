// Insertion in Z-order without shuffling, walking from the previous point. O(n^2).
// On the half parabola (-i, 10^7 - i^2) Z-order runs towards the vertex, and each point is joined to all earlier ones.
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

function morton([x, y]) {
  let code = 0;
  for (let bit = 24; bit >= 0; bit--) code = code * 4 + (((x + 1e7) >> bit) & 1) * 2 + (((y + 1e7) >> bit) & 1);
  return code;
}

export function solve(points) {
  const n = points.length;
  const pts = [...points, ...FAR];
  const mesh = new Mesh();
  mesh.add(n, n + 1, n + 2);
  const link = new Array(n + 3).fill(n + 1);
  const codes = points.map(morton);
  const order = points.map((_, i) => i).sort((a, b) => codes[a] - codes[b]);
  let last = n;
  for (const p of order) {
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
