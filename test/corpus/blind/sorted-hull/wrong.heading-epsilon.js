// Monotone chain that compares the headings of edges with an epsilon. O(n).
// Fails on [[-9999999,-9999998],[0,0],[10000000,9999999]]: a thin triangle, for which it gives two corners.
const EPSILON = 1e-12;

function chain(points, order, sign) {
  const heading = (a, b) => Math.atan2(sign * (points[b][1] - points[a][1]), Math.abs(points[b][0] - points[a][0]));
  const stack = [];
  for (const i of order) {
    while (stack.length > 1 && heading(stack.at(-1), i) - heading(stack.at(-2), stack.at(-1)) < EPSILON) stack.pop();
    stack.push(i);
  }
  return stack.slice(0, -1);
}

export function solve(points) {
  const order = [...points.keys()].filter(
    (i) => i === 0 || points[i][0] !== points[i - 1][0] || points[i][1] !== points[i - 1][1],
  );
  if (order.length === 1) return order;
  return [...chain(points, order, 1), ...chain(points, order.slice().reverse(), -1)];
}
