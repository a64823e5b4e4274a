// Point location in a monotone subdivision, by binary search among chains that run from its bottom to its top.
import type { Point } from "../library/types.ts";
import { cross } from "../plane.ts";
import { balanceWeights, chainRanges } from "../subdivisions/balance-weights.ts";
import { compareYX, type Edge, upwardGraph } from "../subdivisions/graph.ts";
import { chainPosition } from "./chain-position.ts";
import { lastPassing } from "./last-passing.ts";

/** An edge directed upwards, with the faces on its two sides. Null is the outside. */
export interface Border {
  ends: Edge;
  leftFace: number | null;
  rightFace: number | null;
}

/** An edge as the tree stores it. The chains from `first` to `last` run along it. */
export interface Link extends Border {
  first: number;
  last: number;
}

/** Each edge of counter-clockwise faces once. A face lies left of the edges on which it climbs. Expected O(n). */
export function bordersOf(points: readonly Point[], faces: readonly (readonly number[])[]): Border[] {
  const borders = new Map<number, Border>();
  for (const [face, corners] of faces.entries()) {
    for (const [at, from] of corners.entries()) {
      const to = corners[(at + 1) % corners.length];
      const climbs = compareYX(points[from], points[to]) < 0;
      const ends: Edge = climbs ? [from, to] : [to, from];
      const key = ends[0] * points.length + ends[1];
      const border = borders.get(key) ?? { ends, leftFace: null, rightFace: null };
      border[climbs ? "leftFace" : "rightFace"] = face;
      borders.set(key, border);
    }
  }
  return [...borders.values()];
}

/**
 * For each chain, from 1 up, the edges that it stores, from the bottom up. An edge is stored only in the highest of its
 * chains in the tree, which is the first of them that a search meets. O(n log n).
 */
export function buildChainTree(points: readonly Point[], faces: readonly (readonly number[])[]): Link[][] {
  const borders = bordersOf(points, faces);
  const graph = upwardGraph(
    points,
    borders.map(({ ends }) => ends),
  );
  const ranges = chainRanges(graph, balanceWeights(graph));
  const chainCount = ranges.reduce((most, [, last]) => Math.max(most, last), 0);
  const tree = Array.from({ length: chainCount + 1 }, (): Link[] => []);
  for (const edge of graph.order.flatMap((vertex) => graph.up[vertex])) {
    const [first, last] = ranges[edge];
    tree[chainPosition(ranges[edge])].push({ ...borders[edge], first, last });
  }
  return tree;
}

/** `locate` gives the face that holds (x + δ, y + δ²), or null for the outside. O(log² n). */
export function chainLocator(
  points: readonly Point[],
  faces: readonly (readonly number[])[],
): { locate(q: Point): number | null } {
  const tree = buildChainTree(points, faces);
  const root = chainPosition([1, tree.length - 1]);
  const lowest = points.reduce((y, point) => Math.min(y, point[1]), Number.POSITIVE_INFINITY);
  const highest = points.reduce((y, point) => Math.max(y, point[1]), Number.NEGATIVE_INFINITY);
  return {
    locate(q) {
      if (q[1] < lowest || q[1] >= highest) return null;
      // Invariant: q lies right of the chains up to `left`, and left of those from `right` on. A chain between them
      // shares its edge at q's level with no chain met before, so it stores that edge itself.
      let [left, right] = [0, tree.length];
      let face: number | null = null;
      for (let chain = root, step = root / 2; right - left > 1; step /= 2) {
        if (left < chain && chain < right) {
          const link = tree[chain][lastPassing(tree[chain], ({ ends }) => points[ends[0]][1] <= q[1])];
          if (cross(points[link.ends[0]], points[link.ends[1]], q) > 0) [right, face] = [link.first, link.leftFace];
          else [left, face] = [link.last, link.rightFace];
        }
        chain += chain <= left ? step : -step;
      }
      return face;
    },
  };
}
