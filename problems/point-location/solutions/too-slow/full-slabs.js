// O(n²) to build, though a call takes O(log n): every slab has its own copy of the sorted list.
import { orient2d } from "geojudge";

/** @typedef {import("geojudge").Point} Point */

/** How many items at the front pass. @type {<T>(list: T[], passes: (item: T) => boolean) => number} */
function countWhile(list, passes) {
  let count = 0;
  for (let rest = list.length; rest > 0; ) {
    const half = rest >> 1;
    [count, rest] = passes(list[count + half]) ? [count + half + 1, rest - half - 1] : [count, half];
  }
  return count;
}

/** @type {(points: Point[], halfEdges: { origin: number, face: number }[], faces: { name: string }[]) => object} */
export const build = (points, halfEdges, faces) => {
  const all = halfEdges.map(({ origin, face }, h) => ({ a: points[origin], b: points[halfEdges[h ^ 1].origin], face }));
  const starting = Map.groupBy(
    all.filter(({ a, b }) => a[0] < b[0]),
    ({ a }) => a[0],
  );
  const xs = [...new Set(points.map(([x]) => x))].sort((u, v) => u - v);
  const slabs = [all.slice(0, 0)];
  for (const x of xs) {
    const slab = slabs[slabs.length - 1].filter(({ b }) => b[0] > x);
    for (const edge of starting.get(x) ?? []) {
      slab.splice(
        countWhile(slab, ({ a, b }) => (orient2d(a, b, edge.a) || orient2d(a, b, edge.b)) > 0),
        0,
        edge,
      );
    }
    slabs.push(slab);
  }
  return {
    /** @param {Point} q */
    locate(q) {
      const slab = slabs[countWhile(xs, (x) => x <= q[0])];
      return faces[slab[countWhile(slab, ({ a, b }) => orient2d(a, b, q) > 0) - 1]?.face ?? 0].name;
    },
  };
};
