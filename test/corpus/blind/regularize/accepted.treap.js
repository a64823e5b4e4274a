// Helper sweep on a split-and-merge treap. O(n log n) expected.
import { orient2d } from "geojudge";

function split(node, goesLeft) {
  if (node === null) return [null, null];
  if (goesLeft(node.edge)) {
    const [a, b] = split(node.right, goesLeft);
    node.right = a;
    return [node, b];
  }
  const [a, b] = split(node.left, goesLeft);
  node.left = b;
  return [a, node];
}

function merge(a, b) {
  if (a === null || b === null) return a ?? b;
  if (a.priority > b.priority) {
    a.right = merge(a.right, b);
    return a;
  }
  b.left = merge(a, b.left);
  return b;
}

function collect(node, list) {
  if (node !== null) {
    collect(node.left, list);
    list.push(node.edge);
    collect(node.right, list);
  }
  return list;
}

const leaf = (edge) => ({ edge, priority: Math.random(), left: null, right: null });

export function solve(points, edges) {
  const byHeight = (u, v) => points[u][1] - points[v][1] || points[u][0] - points[v][0];
  const above = points.map(() => []);
  for (const [a, b] of edges) {
    if (byHeight(a, b) < 0) above[a].push(b);
    else above[b].push(a);
  }
  const border = { helper: -1 };
  let root = leaf(border);
  const added = [];
  for (const v of points.map((_, i) => i).sort(byHeight)) {
    const side = (edge) => (edge === border ? -1 : orient2d(edge.low, edge.high, points[v]));
    const [before, rest] = split(root, (edge) => side(edge) < 0);
    const [middle, after] = split(rest, (edge) => side(edge) === 0);
    let last = before;
    while (last.right !== null) last = last.right;
    const wall = last.edge;
    const ending = collect(middle, []);
    for (const { helper } of [wall, ...ending]) {
      if (helper >= 0 && (ending.length === 0 || above[helper].length === 0)) added.push([helper, v]);
    }
    wall.helper = v;
    above[v].sort((a, b) => orient2d(points[v], points[a], points[b]));
    const starting = above[v].map((u) => ({ low: points[v], high: points[u], helper: v }));
    root = merge(
      starting.reduce((tree, edge) => merge(tree, leaf(edge)), before),
      after,
    );
  }
  return added;
}
