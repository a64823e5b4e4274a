// O(n log n): throws all corners on a heap ordered by angle, as if they came in no order, and runs Graham's scan.
import { Heap, orient2d, type Point } from "geojudge";

export function solve(first: Point[], second: Point[]): number[] {
  const all = first.concat(second);
  const pivot = all.reduce((p, q) => ((q[1] - p[1] || q[0] - p[0]) < 0 ? q : p));
  const reach = (i: number): number => Math.abs(all[i][0] - pivot[0]) + all[i][1] - pivot[1];
  const heap = new Heap<number>((i, j) => orient2d(pivot, all[j], all[i]) || reach(i) - reach(j), all.keys());
  const hull: number[] = [];
  for (let i = heap.pop(); i !== undefined; i = heap.pop()) {
    while (hull.length > 1 && orient2d(all[hull[hull.length - 2]], all[hull[hull.length - 1]], all[i]) < 1) hull.pop();
    hull.push(i);
  }
  return hull;
}
