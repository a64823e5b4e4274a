// Sends one unit through each edge, which comes and goes along the first edges of the points: O(n).

export function solve(points, edges, up, down) {
  const weights = edges.map(() => 1);
  for (const [lists, end, order] of [
    [up, 1, [...points.keys()]],
    [down, 0, [...points.keys()].reverse()],
  ]) {
    const load = new Float64Array(points.length);
    for (const edge of edges) load[edge[end]]++;
    for (const v of order.slice(0, -1)) {
      weights[lists[v][0]] += load[v];
      load[edges[lists[v][0]][end]] += load[v];
    }
  }
  return weights;
}
