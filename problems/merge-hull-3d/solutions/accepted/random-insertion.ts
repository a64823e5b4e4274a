// Expected O(n log n): inserts the points in random order, and keeps for each face the points that see it.
import { orient3d, type Point3, type Triangle } from "geojudge";

interface Facet {
  corners: Triangle;
  watchers: number[];
  alive: boolean;
}

export function solve(points: Point3[]): Triangle[] {
  const n = points.length;
  const order = points
    .map((_, id) => ({ id, lot: Math.random() }))
    .sort((p, q) => p.lot - q.lot)
    .map(({ id }) => id);
  const facetAt = new Map<number, Facet>();
  const inView: Facet[][] = points.map(() => []);
  const facets: Facet[] = [];

  function addFacet(a: number, b: number, c: number, candidates: Iterable<number>): void {
    const watchers = [...candidates].filter((p) => p !== c && orient3d(points[a], points[b], points[c], points[p]) > 0);
    const facet: Facet = { corners: [a, b, c], watchers, alive: true };
    for (const p of watchers) inView[p].push(facet);
    for (const key of [a * n + b, b * n + c, c * n + a]) facetAt.set(key, facet);
    facets.push(facet);
  }

  // The two sides of one triangle are a hull to start from.
  const [first, second, third, ...rest] = order;
  addFacet(first, second, third, rest);
  addFacet(first, third, second, rest);
  for (const p of rest) {
    const seen = inView[p].filter((facet) => facet.alive);
    for (const facet of seen) facet.alive = false;
    const horizon = seen.flatMap(({ corners, watchers }) =>
      corners
        .map((a, i) => ({ a, b: corners[(i + 1) % 3] }))
        .map(({ a, b }) => ({ a, b, watchers, beyond: facetAt.get(b * n + a) as Facet }))
        .filter(({ beyond }) => beyond.alive),
    );
    for (const { a, b, watchers, beyond } of horizon) addFacet(a, b, p, new Set([...watchers, ...beyond.watchers]));
  }
  return facets.filter((facet) => facet.alive).map((facet) => facet.corners);
}
