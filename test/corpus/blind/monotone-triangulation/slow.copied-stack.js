// The stack algorithm, copying the stack at each push. O(n^2): one reflex chain of n - 2 vertices facing a
// single edge keeps them all on the stack.
import { orient2d } from "geojudge";

export function solve(polygon) {
  const n = polygon.length;
  const byHeight = (u, v) => polygon[u][1] - polygon[v][1] || polygon[u][0] - polygon[v][0];
  let lowest = 0;
  for (let v = 1; v < n; v++) if (byHeight(v, lowest) < 0) lowest = v;
  const order = [lowest];
  let right = (lowest + 1) % n,
    left = (lowest + n - 1) % n;
  while (order.length < n) {
    if (byHeight(right, left) < 0) {
      order.push(right);
      right = (right + 1) % n;
    } else {
      order.push(left);
      left = (left + n - 1) % n;
    }
  }
  const chain = (v) => (byHeight(v, (v + 1) % n) < 0 ? 1 : -1);
  const triangles = [];
  let stack = [order[0], order[1]];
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
    stack = stack.concat(v);
  }
  return triangles;
}
