// Chan's algorithm on half hulls, with groups of 32, 1024, ... and tangent pointers that only move forward.
// O(n log h).
import { orient2d } from "geojudge";

const CUTOFF = 32;

function side(points, sign) {
  const compare = (a, b) => sign * (points[a][0] - points[b][0] || points[a][1] - points[b][1]);
  const turn = (a, b, c) => orient2d(points[a], points[b], points[c]);
  let ids = [...points.keys()];
  const start = ids.reduce((a, b) => (compare(b, a) < 0 ? b : a));
  for (let size = CUTOFF; ; size *= size) {
    const groups = [];
    for (let lo = 0; lo < ids.length; lo += size) {
      const chain = [];
      for (const i of ids.slice(lo, lo + size).sort(compare)) {
        if (chain.length > 0 && compare(chain.at(-1), i) === 0) continue;
        while (chain.length > 1 && turn(chain.at(-2), chain.at(-1), i) <= 0) chain.pop();
        chain.push(i);
      }
      groups.push(chain);
    }
    if (groups.length === 1) return groups[0];
    const pointers = groups.map(() => 0);
    const path = [start];
    while (path.length <= size) {
      const from = path.at(-1);
      let best = from;
      groups.forEach((chain, g) => {
        let k = pointers[g];
        while (k < chain.length && compare(chain[k], from) <= 0) k++;
        while (k + 1 < chain.length && turn(from, chain[k], chain[k + 1]) <= 0) k++;
        pointers[g] = k;
        if (k < chain.length && (turn(from, best, chain[k]) || compare(best, chain[k])) < 0) best = chain[k];
      });
      if (best === from) return path;
      path.push(best);
    }
    ids = groups.flat();
  }
}

export function solve(points) {
  const lower = side(points, 1);
  return lower.length === 1 ? lower : lower.slice(0, -1).concat(side(points, -1).slice(0, -1));
}
