// Expected O(n log n): random insertion with flips. Each triangle lists the points that still wait inside it.
import { inCircle, orient2d } from "geojudge";

// Too far away to part two real neighbours. The library's predicates stay exact out there.
const FAR = 2 ** 80;
const GUARDS = [
  [-FAR, -0.9 * FAR],
  [FAR, -0.7 * FAR],
  [0.1 * FAR, FAR],
];

function shuffledIndices(n) {
  const order = [...Array(n).keys()];
  for (let i = n - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

export function solve(input) {
  const n = input.length;
  const points = [...input, ...GUARDS];
  const leftOf = points.map(() => new Map());
  const home = input.map(() => null);

  const create = (a, b, c) => {
    const triangle = { a, b, c, waiting: [] };
    leftOf[a].set(b, triangle);
    leftOf[b].set(c, triangle);
    leftOf[c].set(a, triangle);
    return triangle;
  };
  const holds = ({ a, b, c }, p) =>
    orient2d(points[a], points[b], p) >= 0 &&
    orient2d(points[b], points[c], p) >= 0 &&
    orient2d(points[c], points[a], p) >= 0;
  const rehouse = (waiting, triangles) => {
    for (const id of waiting) {
      home[id] = triangles.find((triangle) => holds(triangle, points[id]));
      home[id].waiting.push(id);
    }
  };
  // A point on an edge makes a flat triangle. It lies inside the circle beyond that edge, so a flip mends that.
  const legalize = (a, b, p) => {
    const outer = leftOf[b].get(a);
    if (!outer || inCircle(points[outer.a], points[outer.b], points[outer.c], points[p]) <= 0) return;
    const far = outer.a + outer.b + outer.c - a - b;
    const waiting = outer.waiting.concat(leftOf[a].get(b).waiting);
    leftOf[a].delete(b);
    leftOf[b].delete(a);
    rehouse(waiting, [create(a, far, p), create(far, b, p)]);
    legalize(a, far, p);
    legalize(far, b, p);
  };

  rehouse(input.keys(), [create(n, n + 1, n + 2)]);
  for (const p of shuffledIndices(n)) {
    const { a, b, c, waiting } = home[p];
    rehouse(
      waiting.filter((id) => id !== p),
      [create(a, b, p), create(b, c, p), create(c, a, p)],
    );
    legalize(a, b, p);
    legalize(b, c, p);
    legalize(c, a, p);
  }
  const all = new Set(leftOf.flatMap((edges) => [...edges.values()]));
  return [...all].map(({ a, b, c }) => [a, b, c]).filter((corners) => Math.max(...corners) < n);
}
