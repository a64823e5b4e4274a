// O(n^2): a segment tree that splits a leaf at whichever end comes first, and is never rebalanced.
import type { Rect } from "geojudge";

interface Node {
  low: number;
  high: number;
  count: number;
  covered: number;
  children?: [Node, Node];
}

const leaf = (low: number, high: number): Node => ({ low, high, count: 0, covered: 0 });

function update(node: Node, low: number, high: number, change: number): void {
  if (low <= node.low && node.high <= high) node.count += change;
  else {
    const cut = low > node.low ? low : high;
    node.children ??= [leaf(node.low, cut), leaf(cut, node.high)];
    const [left, right] = node.children;
    if (low < left.high) update(left, low, high, change);
    if (high > right.low) update(right, low, high, change);
  }
  const below = node.children ? node.children[0].covered + node.children[1].covered : 0;
  node.covered = node.count > 0 ? node.high - node.low : below;
}

export function solve(rects: Rect[]): number {
  const sides = rects.flatMap(([x1, low, x2, high]) => [
    { x: x1, low, high, change: 1 },
    { x: x2, low, high, change: -1 },
  ]);
  const root = leaf(-1e9, 1e9);
  let [area, previous] = [0, 0];
  for (const { x, low, high, change } of sides.sort((a, b) => a.x - b.x)) {
    area += root.covered * (x - previous);
    previous = x;
    update(root, low, high, change);
  }
  return area;
}
