// Regular plane graphs, with their points sorted by height and their edges sorted around each point.
import type { Point } from "../../reference/library/types.ts";
import { compareYX, type Edge, type PlaneGraph, upwardGraph } from "../../reference/subdivisions/graph.ts";
import { regularize } from "../../reference/subdivisions/regularize.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";

export interface RegularGraph extends PlaneGraph {
  up: number[][];
  down: number[][];
}

/** The graph with its points renumbered from the lowest up, and with the edges that it needs to be regular. */
export function regularGraph(graph: PlaneGraph): RegularGraph {
  const order = [...graph.points.keys()].sort((i, j) => compareYX(graph.points[i], graph.points[j]));
  const rank = order.map(() => 0);
  for (const [at, vertex] of order.entries()) rank[vertex] = at;
  const points = order.map((vertex) => graph.points[vertex]);
  const given = graph.edges.map(([a, b]): Edge => [rank[a], rank[b]]);
  const { edges, up, down } = upwardGraph(points, [...given, ...regularize(points, given)]);
  return { points, edges, up, down };
}

/** A tall strip of triangles, two points wide. The paths from bottom to top are long, and exponentially many. */
export function tower(random: Random, n: number): PlaneGraph {
  const rise = Math.floor(LIMIT / n);
  const points = times(n, (at): Point => [(at % 2 ? 1 : -1) * random.integer(1, LIMIT), rise * at]);
  const edges = [1, 2].flatMap((stride) => times(Math.max(0, n - stride), (at): Edge => [at, at + stride]));
  return { points, edges: random.shuffle(edges) };
}

/**
 * A tall path. The lowest point is joined to its lower half and the highest to its upper half, so each of those edges
 * is balanced only by weight that is carried along the path.
 */
export function pathWithFans(random: Random, n: number): PlaneGraph {
  const rise = Math.floor(LIMIT / n);
  const points = times(n, (at): Point => [at === 0 ? LIMIT : at === n - 1 ? -LIMIT : 0, rise * at]);
  const path = times(n - 1, (at): Edge => [at, at + 1]);
  const fans = times(n - 4, (at): Edge => (at + 2 < n / 2 ? [0, at + 2] : [at + 2, n - 1]));
  return { points, edges: random.shuffle([...path, ...fans]) };
}
