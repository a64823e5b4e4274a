// Groups half-edges by sorting them by origin, then fans each vertex's sites in angular order: O(n log n). The half-edges come in no order, so the sort costs Θ(n log n).
import { orient2d } from "geojudge";

const range = (n) => Array.from({ length: n }, (_, i) => i);
export function solve(P, { origin, cell }) {
  const H = range(origin.length)
      .filter((h) => origin[h] >= 0)
      .sort((g, h) => origin[g] - origin[h]),
    T = [];
  for (let i = 0; i < H.length; ) {
    const v = origin[H[i]],
      o = cell[H[i++]],
      s = [];
    while (i < H.length && origin[H[i]] === v) s.push(cell[H[i++]]);
    s.sort((a, b) => -orient2d(P[o], P[a], P[b]));
    for (let k = 1; k < s.length; k++) T.push([o, s[k - 1], s[k]]);
  }
  return T;
}
