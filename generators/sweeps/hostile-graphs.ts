// Plane graphs that defeat methods which are fast on shuffled and evenly spread ones.
import type { Point, Segment } from "../../reference/library/types.ts";
import type { Edge, PlaneGraph } from "../../reference/subdivisions/graph.ts";
import { nearlyParallel } from "../hostile/near-ties.ts";
import { inOrder, type OrderName } from "../hostile/orders.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { mesh, scramble } from "./plane-graphs.ts";

/** The same graph with its points in a hostile order by y and then x. The edges keep their order. */
export function renumbered({ points, edges }: PlaneGraph, order: OrderName): PlaneGraph {
  const vertices = inOrder(order, [...points.keys()], (vertex) => points[vertex].toReversed());
  const rank = vertices.map(() => 0);
  for (const [at, vertex] of vertices.entries()) rank[vertex] = at;
  return { points: vertices.map((vertex) => points[vertex]), edges: edges.map(([a, b]): Edge => [rank[a], rank[b]]) };
}

/**
 * Long slanted segments side by side, in that order, which get shorter from the middle outwards. A sweep along either
 * axis meets each as a new extreme, on alternate sides, and a ray from an end meets the next segment inwards.
 */
export function spindleSegments(random: Random, count: number): Segment[] {
  const step = Math.floor(LIMIT / (5 * count));
  if (step < 2) throw new Error(`${count} segments don't fit side by side.`);
  return times(count, (lane) => {
    const offset = step * lane + random.integer(0, step >> 1) - LIMIT / 10;
    const reach = LIMIT / 2 - 3 * Math.abs(offset);
    return [
      [-reach - offset, offset - reach],
      [reach - offset, offset + reach],
    ];
  });
}

/** The n / 2 edges of `spindleSegments`, with the points sorted by height. */
export const spindle = (random: Random, n: number): PlaneGraph =>
  renumbered(
    { points: spindleSegments(random, n / 2).flat(), edges: times(n / 2, (at): Edge => [2 * at, 2 * at + 1]) },
    "sorted",
  );

/** n points round an upright square, its corners among them. Every other gap between them is an edge. */
export function dashedSquare(random: Random, n: number): PlaneGraph {
  const perSide = n / 4;
  const step = Math.floor((2 * LIMIT) / perSide);
  const points = times(n, (at): Point => {
    const [side, place] = [Math.floor(at / perSide), at % perSide];
    const along = place === 0 ? -LIMIT : step * place + random.integer(0, step >> 1) - LIMIT;
    return [[along, LIMIT, 0 - along, -LIMIT][side], [-LIMIT, along, LIMIT, 0 - along][side]];
  });
  return scramble(random, { points, edges: times(n / 2, (at): Edge => [2 * at, 2 * at + 1]) });
}

/** A tiny mesh inside a triangle that spans the range. The points' heights rise and then fall. */
export function tinyMeshInTriangle(random: Random, n: number): PlaneGraph {
  const { points, edges } = mesh(random, n - 3, 0.4, 16, 7);
  const corners = times(3, (at): Point => [[-LIMIT, LIMIT, LIMIT / 4][at], [-LIMIT, -LIMIT / 2, LIMIT][at]]);
  const sides = times(3, (at): Edge => [n - 3 + at, n - 3 + ((at + 1) % 3)]);
  return renumbered({ points: [...points, ...corners], edges: [...edges, ...sides] }, "up-and-down");
}

/** A triangle of area 1/2 that reaches across the range from its lower left (1) or upper right (-1) corner. */
export function sliver(random: Random, corner: 1 | -1): PlaneGraph {
  const points = [[0, 0], ...nearlyParallel(random, 2 * LIMIT)].map(
    ([x, y]): Point => [corner * (x - LIMIT) + 0, corner * (y - LIMIT) + 0],
  );
  return scramble(random, { points, edges: times(3, (at): Edge => [at, (at + 1) % 3]) });
}
