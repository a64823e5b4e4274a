// Random insertion with a Delaunay tree: a new triangle hangs under the two old triangles at its outer edge,
// whose circles cover its own, and a search follows the circles that hold the point. Expected O(n log n).
import { inCircle } from "geojudge";

// Three helper points beyond every circle through three input points.
const FAR = [
  [-1e26, -1e26],
  [1e26, -1e26],
  [0, 1e26],
];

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
  const leftOf = new Map();
  const key = (a, b) => a * (n + 3) + b;
  const all = [];
  const create = (a, b, c) => {
    const t = { a, b, c, children: [], dead: false, seen: -1 };
    leftOf.set(key(a, b), t).set(key(b, c), t).set(key(c, a), t);
    all.push(t);
    return t;
  };
  const root = create(n, n + 1, n + 2);
  for (const p of shuffled(n)) {
    const cavity = [];
    const stack = [root];
    while (stack.length > 0) {
      const t = stack.pop();
      if (t.seen === p) continue;
      t.seen = p;
      if (inCircle(pts[t.a], pts[t.b], pts[t.c], pts[p]) <= 0) continue;
      if (!t.dead) cavity.push(t);
      t.dead = true;
      stack.push(...t.children);
    }
    const rim = [];
    for (const t of cavity) {
      for (const [u, v] of [
        [t.a, t.b],
        [t.b, t.c],
        [t.c, t.a],
      ]) {
        const outer = leftOf.get(key(v, u));
        if (outer === undefined || !outer.dead) rim.push({ u, v, inner: t, outer });
      }
    }
    for (const { u, v, inner, outer } of rim) {
      const t = create(u, v, p);
      inner.children.push(t);
      outer?.children.push(t);
    }
  }
  return all.filter((t) => !t.dead && Math.max(t.a, t.b, t.c) < n).map((t) => [t.a, t.b, t.c]);
}
