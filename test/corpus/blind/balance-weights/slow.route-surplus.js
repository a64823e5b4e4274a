// Every edge starts at 1, and each point's imbalance is routed along one path to the top or the bottom. O(n^2):
// in a chain of n/3 diamonds joined by single edges, 2n/3 points are unbalanced and their paths average Theta(n).
export function solve(points, edges, up, down) {
  const last = points.length - 1;
  const weights = edges.map(() => 1);
  for (let v = 1; v < last; v++) {
    const surplus = down[v].length - up[v].length;
    if (surplus === 0) continue;
    const lists = surplus > 0 ? up : down;
    const end = surplus > 0 ? 1 : 0;
    let u = v;
    while (lists[u].length > 0) {
      const e = lists[u][Math.floor(Math.random() * lists[u].length)];
      weights[e] += Math.abs(surplus);
      u = edges[e][end];
    }
  }
  return weights;
}
