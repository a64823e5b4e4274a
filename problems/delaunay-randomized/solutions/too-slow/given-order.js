// O(n²): a history of all triangles finds each point's place, but the points go in as they come, unshuffled.
import { inCircle } from "geojudge";

// Too far away to part two real neighbours. The library's predicates stay exact out there.
const FAR = 2 ** 80;
const GUARDS = [
  [-FAR, -0.9 * FAR],
  [FAR, -0.7 * FAR],
  [0.1 * FAR, FAR],
];

/** Inserts the points in the given order. Returns, for each point a, the triangle left of each edge a → b. */
function delaunayTree(points, order) {
  const n = points.length - 3;
  const leftOf = points.map(() => new Map());
  const make = (a, b, c) => {
    const triangle = { a, b, c, alive: true, seenBy: -1, heirs: [] };
    leftOf[a].set(b, triangle);
    leftOf[b].set(c, triangle);
    leftOf[c].set(a, triangle);
    return triangle;
  };
  const root = make(n, n + 1, n + 2);
  for (const p of order) {
    // A triangle's circle lies within those of the two triangles that it is an heir of.
    const hit = [root];
    for (const triangle of hit) {
      for (const heir of triangle.heirs) {
        if (heir.seenBy === p) continue;
        heir.seenBy = p;
        if (inCircle(points[heir.a], points[heir.b], points[heir.c], points[p]) > 0) hit.push(heir);
      }
    }
    const cavity = hit.filter((triangle) => triangle.alive);
    for (const triangle of cavity) triangle.alive = false;
    for (const triangle of cavity) {
      const { a, b, c } = triangle;
      for (const [from, to] of [
        [a, b],
        [b, c],
        [c, a],
      ]) {
        const outer = leftOf[to].get(from);
        if (outer && !outer.alive) continue;
        const fresh = make(from, to, p);
        triangle.heirs.push(fresh);
        outer?.heirs.push(fresh);
      }
    }
  }
  return leftOf;
}

export function solve(points) {
  const leftOf = delaunayTree([...points, ...GUARDS], points.keys());
  const all = new Set(leftOf.flatMap((edges) => [...edges.values()]));
  return [...all]
    .filter(({ a, b, c, alive }) => alive && Math.max(a, b, c) < points.length)
    .map(({ a, b, c }) => [a, b, c]);
}
