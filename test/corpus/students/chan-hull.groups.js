// Chan's rounds of groups, with a pointer that moves along each group's chain: O(n log h).
import { orient2d } from "geojudge";

const order = (p, q) => p[0] - q[0] || p[1] - q[1];

function lowerChain(group) {
  const chain = [];
  for (const p of group.sort(order)) {
    while (chain.length > 1 && orient2d(chain.at(-2), chain.at(-1), p) <= 0) chain.pop();
    chain.push(p);
  }
  return chain;
}

function wrap(all, m) {
  const groups = [];
  for (let i = 0; i < all.length; i += m) groups.push({ chain: lowerChain(all.slice(i, i + m)), at: 0 });
  const hull = [all.reduce((best, p) => (order(p, best) < 0 ? p : best))];
  while (hull.length <= m + 1) {
    const p = hull.at(-1);
    let best = null;
    for (const g of groups) {
      while (g.chain[g.at] && order(g.chain[g.at], p) <= 0) g.at++;
      while (g.chain[g.at + 1] && orient2d(p, g.chain[g.at], g.chain[g.at + 1]) <= 0) g.at++;
      const q = g.chain[g.at];
      if (q && (!best || (orient2d(p, best, q) || order(best, q)) < 0)) best = q;
    }
    if (!best) return hull;
    hull.push(best);
  }
  return wrap(all, m * m);
}

export function solve(points) {
  const [lower, upper] = [1, -1].map((way) =>
    wrap(
      points.map(([x, y], i) => [way * x, way * y, i]),
      2,
    ),
  );
  return (lower.length === 1 ? lower : [...lower.slice(0, -1), ...upper.slice(0, -1)]).map((p) => p[2]);
}
