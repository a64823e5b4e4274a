import type { Point } from "geojudge";
import { tuples } from "geojudge/generators/ranges/notation.ts";
import { draw, type Figure, type Frame } from "geojudge/problem";
import { type KdNode, KdTree } from "geojudge/reference/ranges/kd-tree.ts";

const CAPTIONS = [
  "The root's vertical line halves the points.",
  "A horizontal line halves each side.",
  "Vertical lines again. Each region now holds one point.",
];

/** One frame for each level of a small tree. */
export function cutFrames(): Frame[] {
  const points = tuples("1,2 2,7 3,4 4,1 5,9 6,3 7,6 8,5 9,8 10,2 11,10 12,4 13,7 14,1 15,9").map(
    ([x, y]): Point => [x, y],
  );
  const { root } = new KdTree(points);
  function cuts(node: KdNode | undefined, region: number[], levelsLeft: number): Figure {
    if (!node || levelsLeft < 0) return [];
    const { axis, low, high } = node;
    const at = points[node.index][axis];
    const [x1, y1, x2, y2] = region.with(axis, at).with(axis + 2, at);
    return [
      draw.segment([x1, y1], [x2, y2], levelsLeft === 0 ? "answer" : "input"),
      ...cuts(low, region.with(axis + 2, at), levelsLeft - 1),
      ...cuts(high, region.with(axis, at), levelsLeft - 1),
    ];
  }
  const dots = points.map((point) => draw.point(point));
  return CAPTIONS.map((caption, level) => ({ caption, panels: [[...cuts(root, [0, 0, 16, 11], level), ...dots]] }));
}
