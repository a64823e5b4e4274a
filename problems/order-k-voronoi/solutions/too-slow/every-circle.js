// O(n⁴): each circle through three sites with k - 1 or k - 2 sites inside is a vertex, and names its three cells.
import { inCircle, orient2d } from "geojudge";

export function solve(sites, k) {
  const n = sites.length;
  if (k === 1) return sites.map((_, i) => [i]);
  const found = new Map();
  for (let a = 0; a < n; a++) {
    for (let b = a + 1; b < n; b++) {
      for (let c = b + 1; c < n; c++) {
        const turn = orient2d(sites[a], sites[b], sites[c]);
        if (turn === 0) continue;
        const inside = [];
        for (let d = 0; d < n && inside.length < k; d++) {
          if (d !== a && d !== b && d !== c && inCircle(sites[a], sites[b], sites[c], sites[d]) === turn)
            inside.push(d);
        }
        for (const more of [[a], [b], [c], [a, b], [b, c], [a, c]]) {
          if (inside.length + more.length !== k) continue;
          const set = [...inside, ...more].sort((i, j) => i - j);
          found.set(set.join(), set);
        }
      }
    }
  }
  return [...found.values()];
}
