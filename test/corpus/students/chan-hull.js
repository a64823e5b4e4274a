// Marriage before conquest, with each bridge found by a randomised linear program: O(n log h) expected.
import { orient2d } from "geojudge";

const order = (p, q) => p[0] - q[0] || p[1] - q[1];

function shuffle(items) {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

/** The corners of the lower hull strictly between its corners a and b. */
function between(a, b, candidates) {
  const below = candidates.filter((p) => orient2d(a, b, p) < 0);
  if (below.length < 2) return below;
  const pivot = below[Math.floor(Math.random() * below.length)];
  const seen = [[a], [b]];
  let [l, r] = [a, b];
  const beats = (p, from, to, outwards) => (orient2d(from, to, p) || -outwards) < 0;
  for (const p of shuffle(below)) {
    const isLeft = order(p, pivot) <= 0;
    if (isLeft && beats(p, l, r, order(l, p))) {
      l = p;
      r = seen[1].reduce((best, q) => (beats(q, p, best, order(q, best)) ? q : best));
    } else if (!isLeft && beats(p, l, r, order(p, r))) {
      r = p;
      l = seen[0].reduce((best, q) => (beats(q, best, p, order(best, q)) ? q : best));
    }
    seen[isLeft ? 0 : 1].push(p);
  }
  return [...(l === a ? [] : [...between(a, l, seen[0]), l]), ...(r === b ? [] : [r, ...between(r, b, seen[1])])];
}

export function solve(points) {
  const [lower, upper] = [1, -1].map((way) => {
    const all = points.map(([x, y], i) => [way * x, way * y, i]);
    const a = all.reduce((best, p) => (order(p, best) < 0 ? p : best));
    const b = all.reduce((best, p) => (order(p, best) > 0 ? p : best));
    return [a, ...between(a, b, all)].map((p) => p[2]);
  });
  return lower[0] === upper[0] ? lower : [...lower, ...upper];
}
