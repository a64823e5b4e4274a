// O(n): walks to a lower and an upper bridge, which is right only when a vertical line separates the polygons.
import { orient2d, type Point } from "geojudge";

export function solve(first: Point[], second: Point[]): number[] {
  const all = [...first, ...second];
  const ids = [...all.keys()];
  const byX = (i: number, j: number): number => all[i][0] - all[j][0] || all[i][1] - all[j][1];
  const rings = [ids.slice(0, first.length), ids.slice(first.length)];
  const [left, right] = byX(0, first.length) < 0 ? rings : rings.reverse();
  const step = (ring: number[], i: number, by: number): number => ring[(i - ring[0] + by + ring.length) % ring.length];

  function bridge(way: number): [number, number] {
    let a = left.reduce((i, j) => (byX(i, j) > 0 ? i : j));
    let b = right.reduce((i, j) => (byX(i, j) < 0 ? i : j));
    for (let moves = 0; moves < all.length; moves++) {
      if (way * orient2d(all[a], all[b], all[step(left, a, -way)]) < 0) a = step(left, a, -way);
      else if (way * orient2d(all[a], all[b], all[step(right, b, way)]) < 0) b = step(right, b, way);
    }
    return [a, b];
  }

  function walk(ring: number[], from: number, to: number): number[] {
    const path = [from];
    while (path[path.length - 1] !== to) path.push(step(ring, path[path.length - 1], 1));
    return path;
  }

  const [lower, upper] = [bridge(1), bridge(-1)];
  return [...walk(left, upper[0], lower[0]), ...walk(right, lower[1], upper[1])];
}
