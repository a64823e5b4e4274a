// O(n²) or worse on long segments: files each under the cells of a √n × √n grid that it crosses, and tests cellmates.
import { orient2d, type Point, type Segment } from "geojudge";

const before = (p: Point, q: Point): number => p[0] - q[0] || p[1] - q[1];

function meet([a, b]: Point[], [c, d]: Point[]): boolean {
  if (before(b, c) < 0 || before(d, a) < 0) return false;
  return orient2d(a, b, c) * orient2d(a, b, d) <= 0 && orient2d(c, d, a) * orient2d(c, d, b) <= 0;
}

export function solve(input: Segment[]): [number, number][] {
  const segments = input.map((ends) => ends.toSorted(before));
  const reach = segments.flat(2).reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  const size = Math.ceil((2 * reach) / Math.sqrt(segments.length));
  const cells = new Map<string, number[]>();
  const pairs: [number, number][] = [];
  segments.forEach(([[x1, y1], [x2, y2]], id) => {
    const mates = new Set<number>();
    const heightAt = (x: number): number => y1 + ((y2 - y1) * (Math.min(Math.max(x, x1), x2) - x1)) / (x2 - x1);
    for (let column = Math.floor(x1 / size); column * size <= x2; column++) {
      const ys = x1 === x2 ? [y1, y2] : [heightAt(column * size), heightAt((column + 1) * size)];
      for (let row = Math.floor((Math.min(...ys) - 1) / size); row * size <= Math.max(...ys) + 1; row++) {
        const cell = cells.get(`${column} ${row}`) ?? [];
        for (const other of cell) mates.add(other);
        cell.push(id);
        cells.set(`${column} ${row}`, cell);
      }
    }
    for (const other of mates) if (meet(segments[id], segments[other])) pairs.push([other, id]);
  });
  return pairs;
}
