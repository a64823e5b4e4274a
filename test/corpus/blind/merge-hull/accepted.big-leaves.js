// Divide and conquer on sorted half hulls, with sorted leaves of up to 256 points and linear merges. O(n log n),
// and O(n) expected on the random clouds.
import { orient2d } from "geojudge";

const CUTOFF = 256;

function side(points, sign) {
  const compare = (a, b) => sign * (points[a][0] - points[b][0] || points[a][1] - points[b][1]);
  function scan(order) {
    const chain = [];
    for (const i of order) {
      if (chain.length > 0 && compare(chain.at(-1), i) === 0) continue;
      while (chain.length > 1 && orient2d(points[chain.at(-2)], points[chain.at(-1)], points[i]) <= 0) chain.pop();
      chain.push(i);
    }
    return chain;
  }
  function range(lo, hi) {
    if (hi - lo <= CUTOFF) return scan(Array.from({ length: hi - lo }, (_, k) => lo + k).sort(compare));
    const left = range(lo, (lo + hi) >> 1);
    const right = range((lo + hi) >> 1, hi);
    const merged = [];
    let j = 0;
    for (const i of left) {
      while (j < right.length && compare(right[j], i) < 0) merged.push(right[j++]);
      merged.push(i);
    }
    return scan(merged.concat(right.slice(j)));
  }
  return range(0, points.length);
}

export function solve(points) {
  const lower = side(points, 1);
  return lower.length === 1 ? lower : lower.slice(0, -1).concat(side(points, -1).slice(0, -1));
}
