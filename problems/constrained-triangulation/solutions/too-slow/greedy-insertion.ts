// O(n³): tries every pair of points, shortest first, against the edges so far.
import { orient2d, type Point, type Triangle } from "geojudge";

export function solve(points: Point[], given: [number, number][]): Triangle[] {
  const turn = (a: number, b: number, c: number): number => orient2d(points[a], points[b], points[c]);
  const gap = (a: number, b: number): number => (points[a][0] - points[b][0]) ** 2 + (points[a][1] - points[b][1]) ** 2;
  const all = [...points.keys()];
  const edges = [...given];
  const near = all.map(() => new Set<number>());
  for (const [a, b] of given) [near[a], near[b]] = [near[a].add(b), near[b].add(a)];

  const candidates = all.flatMap((a) => all.slice(a + 1).map((b) => ({ a, b, length: gap(a, b) })));
  for (const { a, b, length } of candidates.sort((p, q) => p.length - q.length)) {
    if (near[a].has(b) || all.some((c) => turn(a, b, c) === 0 && gap(a, c) < length && gap(b, c) < length)) continue;
    if (edges.some(([c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0)) continue;
    edges.push([a, b]);
    near[a].add(b);
    near[b].add(a);
  }

  // The triangle on the left of a → b has the neighbour of a that comes next counter-clockwise.
  return all.flatMap((a) =>
    [...near[a]].flatMap((b): Triangle[] => {
      const [c] = [...near[a]].filter((p) => turn(a, b, p) > 0).sort((p, q) => turn(a, q, p));
      return a < b && a < c ? [[a, b, c]] : [];
    }),
  );
}
