// Binary search tells whether the point is outside a half hull; only then is that half scanned afresh.
// O(n) a call: when all points are in convex position, every call rebuilds a half.
import { orient2d } from "geojudge";

const compare = (a, b) => a[0] - b[0] || a[1] - b[1];

function withPoint(chain, p) {
  let lo = 0;
  let hi = chain.length;
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (compare(chain[mid], p) < 0) lo = mid + 1;
    else hi = mid;
  }
  if (lo < chain.length && (compare(chain[lo], p) === 0 || (lo > 0 && orient2d(chain[lo - 1], p, chain[lo]) <= 0))) {
    return chain;
  }
  const rebuilt = [];
  for (const q of [...chain.slice(0, lo), p, ...chain.slice(lo)]) {
    while (rebuilt.length > 1 && orient2d(rebuilt.at(-2), rebuilt.at(-1), q) <= 0) rebuilt.pop();
    rebuilt.push(q);
  }
  return rebuilt;
}

export function build() {
  let lower = [];
  let upper = [];
  return {
    add(p) {
      lower = withPoint(lower, p);
      upper = withPoint(upper, [-p[0], -p[1]]);
      return Math.max(1, lower.length + upper.length - 2);
    },
  };
}
