// O(n log n) to build and O(log n) a call: a sweep with a persistent AVL tree, and one root for each slab.
import { orient2d, type Point } from "geojudge";

interface Edge {
  from: Point;
  to: Point;
  above: string;
}

type Tree = { edge: Edge; low: Tree; high: Tree; height: number } | undefined;

const heightOf = (tree: Tree): number => tree?.height ?? 0;

const make = (low: Tree, edge: Edge, high: Tree): Tree => ({
  edge,
  low,
  high,
  height: 1 + Math.max(heightOf(low), heightOf(high)),
});

function balance(low: Tree, edge: Edge, high: Tree): Tree {
  if (low && low.height > heightOf(high) + 1) {
    const inner = low.high;
    if (!inner || inner.height <= heightOf(low.low)) return make(low.low, low.edge, make(inner, edge, high));
    return make(make(low.low, low.edge, inner.low), inner.edge, make(inner.high, edge, high));
  }
  if (high && high.height > heightOf(low) + 1) {
    const inner = high.low;
    if (!inner || inner.height <= heightOf(high.high)) return make(make(low, edge, inner), high.edge, high.high);
    return make(make(low, edge, inner.low), inner.edge, make(inner.high, high.edge, high.high));
  }
  return make(low, edge, high);
}

const isLower = (e: Edge, f: Edge): boolean =>
  e.from[0] < f.from[0]
    ? orient2d(e.from, e.to, f.from) > 0
    : (orient2d(f.from, f.to, e.from) || orient2d(f.from, f.to, e.to)) < 0;

function insert(tree: Tree, edge: Edge): Tree {
  if (!tree) return make(undefined, edge, undefined);
  return isLower(edge, tree.edge)
    ? balance(insert(tree.low, edge), tree.edge, tree.high)
    : balance(tree.low, tree.edge, insert(tree.high, edge));
}

function remove(tree: Tree, edge: Edge): Tree {
  if (!tree) return tree;
  if (tree.edge !== edge) {
    return isLower(edge, tree.edge)
      ? balance(remove(tree.low, edge), tree.edge, tree.high)
      : balance(tree.low, tree.edge, remove(tree.high, edge));
  }
  if (!tree.high) return tree.low;
  let least = tree.high;
  while (least.low) least = least.low;
  return balance(tree.low, least.edge, remove(tree.high, least.edge));
}

export function build(
  points: Point[],
  halfEdges: { origin: number; face: number }[],
  faces: { name: string }[],
): { locate(q: Point): string } {
  const edges = halfEdges
    .map(({ origin, face }, h) => ({
      from: points[origin],
      to: points[halfEdges[h ^ 1].origin],
      above: faces[face].name,
    }))
    .filter(({ from, to }) => from[0] < to[0]);
  const events = [
    ...edges.map((edge) => ({ x: edge.to[0], edge, change: remove })),
    ...edges.map((edge) => ({ x: edge.from[0], edge, change: insert })),
  ].sort((a, b) => a.x - b.x);
  const roots: Tree[] = [undefined];
  for (const { edge, change } of events) roots.push(change(roots[roots.length - 1], edge));

  return {
    locate(q) {
      let [passed, ahead] = [0, events.length];
      while (passed < ahead) {
        const middle = (passed + ahead) >> 1;
        if (events[middle].x <= q[0]) passed = middle + 1;
        else ahead = middle;
      }
      let { name } = faces[0];
      for (let tree = roots[passed]; tree; ) {
        const isOver = orient2d(tree.edge.from, tree.edge.to, q) > 0;
        if (isOver) name = tree.edge.above;
        tree = isOver ? tree.high : tree.low;
      }
      return name;
    },
  };
}
