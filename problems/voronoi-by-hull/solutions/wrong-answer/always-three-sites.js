// Assumes that no four sites are cocircular, and so reports a vertex once for each three of its sites.
import { inCircle, orient2d } from "geojudge";

export function solve(sites) {
  const ids = [...sites.keys()];
  const triples = ids
    .flatMap((a) => ids.slice(a + 1).flatMap((b) => ids.slice(a + 1).map((c) => [a, b, c])))
    .filter(([a, b, c]) => orient2d(sites[a], sites[b], sites[c]) > 0);
  const without = (side) =>
    triples.filter(([a, b, c]) => sites.every((site) => inCircle(sites[a], sites[b], sites[c], site) !== side));
  return { nearest: without(1), farthest: without(-1) };
}
