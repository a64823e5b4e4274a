// The stack algorithm after an eight-pass radix sort; under 200 vertices a comparison sort instead. O(n).
import { orient2d } from "geojudge";

export function solve(polygon) {
  const n = polygon.length;
  const byHeight = (u, v) => polygon[u][1] - polygon[v][1] || polygon[u][0] - polygon[v][0];
  let order = polygon.map((_, v) => v);
  if (n < 200) order.sort(byHeight);
  else {
    for (const axis of [0, 1]) {
      for (let shift = 0; shift < 28; shift += 7) {
        const buckets = Array.from({ length: 128 }, () => []);
        for (const v of order) buckets[((polygon[v][axis] + 10000000) >> shift) & 127].push(v);
        order = buckets.flat();
      }
    }
  }
  const chain = (v) => (byHeight(v, (v + 1) % n) < 0 ? 1 : -1);
  const triangles = [];
  const stack = [order[0], order[1]];
  for (let i = 2; i < n; i++) {
    const v = order[i],
      last = order[i - 1];
    if (i === n - 1 || chain(v) !== chain(last)) {
      while (stack.length > 1) triangles.push([v, stack.pop(), stack[stack.length - 1]]);
      stack[0] = last;
    } else {
      while (stack.length > 1) {
        const a = stack[stack.length - 2],
          b = stack[stack.length - 1];
        if (orient2d(polygon[a], polygon[b], polygon[v]) !== chain(v)) break;
        triangles.push([a, stack.pop(), v]);
      }
    }
    stack.push(v);
  }
  return triangles;
}
