// Digs the cavity out of a Map from directed edges, as strings, to far corners: O(1 + flips) a call, O(n) to build.
import { inCircle } from "geojudge";

export function build(points, triangles) {
  const apex = new Map();
  const add = (a, b, c) => apex.set(`${a} ${b}`, c).set(`${b} ${c}`, a).set(`${c} ${a}`, b);
  const remove = (a, b, c) => [`${a} ${b}`, `${b} ${c}`, `${c} ${a}`].map((key) => apex.delete(key));
  for (const t of triangles) add(...t);
  return {
    insert(point, at) {
      const p = points.push(point) - 1;
      const flipped = [];
      function dig(a, b) {
        const c = apex.get(`${b} ${a}`);
        if (c === undefined || inCircle(points[b], points[a], points[c], point) <= 0) return add(a, b, p);
        flipped.push([a, b]);
        remove(b, a, c);
        dig(a, c);
        dig(c, b);
      }
      const rim = [];
      for (const [a, b] of [
        [at[0], at[1]],
        [at[1], at[0]],
      ]) {
        const c = apex.get(`${a} ${b}`);
        if (c === undefined || (at.length === 3 && c !== at[2])) continue;
        remove(a, b, c);
        rim.push([b, c], [c, a]);
        if (at.length === 3) rim.push([a, b]);
      }
      for (const [a, b] of rim) dig(a, b);
      return flipped;
    },
  };
}
