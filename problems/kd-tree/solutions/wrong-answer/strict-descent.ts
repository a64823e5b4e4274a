// Goes left only when the rectangle starts strictly before the line, so points on the line can be lost.
import type { Point, Rect } from "geojudge";

type Tree = { id: number; left: Tree; right: Tree } | null;

export function build(points: Point[]): { query(rect: Rect): number[] } {
  const make = (ids: number[], depth: number): Tree => {
    if (!ids.length) return null;
    ids.sort((i, j) => points[i][depth % 2] - points[j][depth % 2]);
    const half = ids.length >> 1;
    return { id: ids[half], left: make(ids.slice(0, half), depth + 1), right: make(ids.slice(half + 1), depth + 1) };
  };
  const find = (tree: Tree, depth: number, rect: Rect): number[] => {
    if (!tree) return [];
    const p = points[tree.id];
    return [
      ...(rect[depth % 2] < p[depth % 2] ? find(tree.left, depth + 1, rect) : []),
      ...(rect[0] <= p[0] && p[0] <= rect[2] && rect[1] <= p[1] && p[1] <= rect[3] ? [tree.id] : []),
      ...(rect[2 + (depth % 2)] >= p[depth % 2] ? find(tree.right, depth + 1, rect) : []),
    ];
  };
  const root = make([...points.keys()], 0);
  return { query: (rect) => find(root, 0, rect) };
}
