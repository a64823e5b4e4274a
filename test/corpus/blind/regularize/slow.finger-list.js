// Helper sweep on a gap buffer (two stacks) whose cursor stays at the last event. O(n^2): among n/4 tall parallel
// edges, n/2 lone points that alternate between far left and far right move the cursor n/4 places each.
import { orient2d } from "geojudge";

export function solve(points, edges) {
  const byHeight = (u, v) => points[u][1] - points[v][1] || points[u][0] - points[v][0];
  const above = points.map(() => []);
  for (const [a, b] of edges) {
    if (byHeight(a, b) < 0) above[a].push(b);
    else above[b].push(a);
  }
  const border = { helper: -1 };
  const left = [border];
  const right = [];
  const added = [];
  for (const v of points.map((_, i) => i).sort(byHeight)) {
    const side = (edge) => (edge === border ? -1 : orient2d(edge.low, edge.high, points[v]));
    while (side(left[left.length - 1]) >= 0) right.push(left.pop());
    while (right.length > 0 && side(right[right.length - 1]) < 0) left.push(right.pop());
    const wall = left[left.length - 1];
    const ending = [];
    while (right.length > 0 && side(right[right.length - 1]) === 0) ending.push(right.pop());
    for (const { helper } of [wall, ...ending]) {
      if (helper >= 0 && (ending.length === 0 || above[helper].length === 0)) added.push([helper, v]);
    }
    wall.helper = v;
    above[v].sort((a, b) => orient2d(points[v], points[a], points[b]));
    const starting = above[v].map((u) => ({ low: points[v], high: points[u], helper: v }));
    for (const edge of starting) left.push(edge);
  }
  return added;
}
