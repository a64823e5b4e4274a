// One unit path through each edge, counted by subtree sums in arrays allocated at the limits. O(n).
const MAX_POINTS = 8192;

export function solve(points, edges, up, down) {
  const weights = new Int32Array(3 * MAX_POINTS).fill(1);
  const rising = new Int32Array(MAX_POINTS);
  const falling = new Int32Array(MAX_POINTS);
  for (const [a, b] of edges) {
    falling[a]++;
    rising[b]++;
  }
  for (let v = 0; v < points.length - 1; v++) {
    weights[up[v][0]] += rising[v];
    rising[edges[up[v][0]][1]] += rising[v];
  }
  for (let v = points.length - 1; v > 0; v--) {
    weights[down[v][0]] += falling[v];
    falling[edges[down[v][0]][0]] += falling[v];
  }
  return edges.map((_, e) => weights[e]);
}
