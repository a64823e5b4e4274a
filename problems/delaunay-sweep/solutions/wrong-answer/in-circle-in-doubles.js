// Sweeps from left to right and flips, but computes the in-circle determinant in doubles, which lose its last digits.
import { orient2d } from "geojudge";

function inside(a, b, c, d) {
  const [p, q, r] = [a, b, c].map(([x, y]) => [x - d[0], y - d[1]]);
  const term = (u, v, w) => (u[0] * u[0] + u[1] * u[1]) * (v[0] * w[1] - v[1] * w[0]);
  return term(p, q, r) + term(q, r, p) + term(r, p, q) > 0;
}

export function solve(points) {
  const apex = points.map(() => new Map());
  const add = (a, b, p) => {
    const far = apex[b].get(a);
    if (far !== undefined && inside(points[b], points[a], points[far], points[p])) {
      apex[b].delete(a);
      apex[a].delete(far);
      apex[far].delete(b);
      add(a, far, p);
      add(far, b, p);
    } else {
      apex[a].set(b, p);
      apex[b].set(p, a);
      apex[p].set(a, b);
    }
  };
  const [lower, upper] = [[], []];
  for (const p of [...points.keys()].sort((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1])) {
    const turn = (chain) => (chain.length < 2 ? 0 : orient2d(points[chain.at(-2)], points[chain.at(-1)], points[p]));
    for (; turn(lower) < 0; lower.pop()) add(lower.at(-1), lower.at(-2), p);
    for (; turn(upper) > 0; upper.pop()) add(upper.at(-2), upper.at(-1), p);
    lower.push(p);
    upper.push(p);
  }
  return apex.flatMap((edges, a) => [...edges].filter(([b, c]) => a < b && a < c).map(([b, c]) => [a, b, c]));
}
