// Sorts the edges round each point, then sweeps and gives each cycle a face at its first point: O(n log n).
import { orient2d, SortedSet } from "geojudge";

const order = (p, q) => p[0] - q[0] || p[1] - q[1];

export function solve(points, edges) {
  const origin = edges.flat();
  const from = (h) => points[origin[h]];
  const to = (h) => from(h ^ 1);
  const backwards = (h) => order(from(h), to(h)) > 0;
  const over = (g, h) => orient2d(from(h), to(h), from(g)) || orient2d(from(h), to(h), to(g));
  const fans = points.map(() => []);
  for (const [h, v] of origin.entries()) fans[v].push(h);
  const next = [];
  for (const fan of fans) {
    fan.sort((g, h) => backwards(g) - backwards(h) || orient2d(from(g), to(h), to(g)));
    for (const [i, h] of fan.entries()) next[h ^ 1] = fan.at(i - 1);
  }
  const face = origin.map(() => -1);
  const faces = [{ outer: null, holes: [] }];
  const paint = (start, f) => {
    for (let h = start; face[h] < 0; h = next[h]) face[h] = f;
  };
  const status = new SortedSet((g, h) => (order(from(g), from(h)) >= 0 ? over(g, h) : -over(h, g)));
  for (const v of [...points.keys()].sort((u, w) => order(points[u], points[w]))) {
    for (const h of fans[v].filter(backwards)) status.delete(h ^ 1);
    const starts = fans[v].filter((h) => !backwards(h));
    for (const h of starts) status.add(h);
    for (const h of starts.toReversed()) {
      if (face[h] >= 0) continue;
      if (h === starts.at(-1)) {
        const under = status.lower(starts[0]);
        const f = under === undefined ? 0 : face[under];
        faces[f].holes.push(h);
        paint(h, f);
      } else paint(h, faces.push({ outer: h, holes: [] }) - 1);
    }
  }
  return { next, face, faces };
}
