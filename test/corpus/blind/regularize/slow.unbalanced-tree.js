// Helper sweep on a search tree that is split and joined but never balanced: new edges become the root. O(n^2):
// a fan of n/2 long edges from the lowest point makes a path, which n/2 lone points to its left each walk in full.
import { orient2d } from "geojudge";

function split(root, goesLeft) {
  const head = { left: null, right: null };
  let low = head,
    high = head;
  let node = root;
  while (node !== null) {
    if (goesLeft(node.edge)) {
      low.right = node;
      low = node;
      node = node.right;
    } else {
      high.left = node;
      high = node;
      node = node.left;
    }
  }
  low.right = null;
  high.left = null;
  return [head.right, head.left, low];
}

export function solve(points, edges) {
  const byHeight = (u, v) => points[u][1] - points[v][1] || points[u][0] - points[v][0];
  const above = points.map(() => []);
  for (const [a, b] of edges) {
    if (byHeight(a, b) < 0) above[a].push(b);
    else above[b].push(a);
  }
  const border = { helper: -1 };
  let root = { edge: border, left: null, right: null };
  const added = [];
  for (const v of points.map((_, i) => i).sort(byHeight)) {
    const side = (edge) => (edge === border ? -1 : orient2d(edge.low, edge.high, points[v]));
    const [before, rest, last] = split(root, (edge) => side(edge) < 0);
    const [middle, after] = split(rest, (edge) => side(edge) === 0);
    const wall = last.edge;
    const ending = [];
    const pending = [middle];
    while (pending.length > 0) {
      const node = pending.pop();
      if (node === null) continue;
      ending.push(node.edge);
      pending.push(node.left, node.right);
    }
    for (const { helper } of [wall, ...ending]) {
      if (helper >= 0 && (ending.length === 0 || above[helper].length === 0)) added.push([helper, v]);
    }
    wall.helper = v;
    above[v].sort((a, b) => orient2d(points[v], points[a], points[b]));
    const starting = above[v].map((u) => ({ low: points[v], high: points[u], helper: v }));
    root = before;
    for (const edge of starting) root = { edge, left: root, right: null };
    (starting.length > 0 ? root : last).right = after;
  }
  return added;
}
