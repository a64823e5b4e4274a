// Triangulations of an outer triangle, whose corners are the points 0, 1 and 2, and their smaller variants.
import type { Triangulation } from "../../checkers/location/outer-triangle.ts";
import type { Point, Segment, Triangle } from "../../reference/library/types.ts";
import { fillHole, rimAround } from "../../reference/location/kirkpatrick.ts";
import { type Edge, graphOfSegments, type PlaneGraph } from "../../reference/subdivisions/graph.ts";
import { constrainedTriangulation } from "../../reference/triangulations/constrained.ts";
import { fromAnyCorner } from "../convex.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { pairs } from "../sweeps/notation.ts";
import { ring, scramble } from "../sweeps/plane-graphs.ts";

/** The lower left half of the coordinate range. */
export const HALF_THE_RANGE: Point[] = pairs(`${-LIMIT},${-LIMIT} ${LIMIT},${-LIMIT} ${-LIMIT},${LIMIT}`);

/** A triangle with the points strictly inside it. */
function triangleAround(points: readonly Point[]): Point[] {
  const [left, low] = [0, 1].map((axis) => Math.min(...points.map((point) => point[axis])) - 1);
  const reach = Math.max(...points.map(([x, y]) => x - left + y - low)) + 1;
  return pairs(`${left},${low} ${left + reach},${low} ${left},${low + reach}`);
}

/** A triangulation with all the graph's edges, in random order. */
export function enclosed(random: Random, graph: PlaneGraph, outer = triangleAround(graph.points)): Triangulation {
  const inner = scramble(random, graph);
  const points = [...fromAnyCorner(random, outer), ...inner.points];
  const edges = inner.edges.map(([a, b]): Edge => [a + 3, b + 3]);
  const triangles = random.shuffle(constrainedTriangulation(points, edges));
  return { points, triangles: triangles.map((corners) => fromAnyCorner(random, corners) as Triangle) };
}

export const sidesOfAll = ({ points, triangles }: Triangulation): Segment[] =>
  triangles.flatMap((corners) => ring(corners.map((vertex) => points[vertex])));

/** n points on a zigzag, with no edges. Below and above it, the corners of `HALF_THE_RANGE` get very many slivers. */
export function zigzag(random: Random, n: number): PlaneGraph {
  const step = Math.floor(LIMIT / (n + 1));
  const points = times(
    n,
    (at): Point => [(at + 1) * step - LIMIT, -LIMIT / 2 + (at % 2) * step - random.integer(0, step >> 2)],
  );
  const path = times(n - 1, (at): Edge => [at, at + 1]);
  return { points, edges: path };
}

/** About n / 3 triangles inside one another, which fill most of `HALF_THE_RANGE`. */
export function concentricTriangles(random: Random, n: number): PlaneGraph {
  const count = Math.floor(n / 3);
  const [step, centre] = [Math.floor((0.6 * LIMIT) / count), -Math.round(LIMIT / 3)];
  if (step < 1) throw new Error(`${count} triangles don't fit.`);
  const rings = times(count, (at) => {
    const reach = at * step + random.integer(1, step);
    return ring(pairs("-1,-1 2,-1 -1,2").map(([x, y]) => [centre + reach * x, centre + reach * y]));
  });
  return graphOfSegments(rings.flat());
}

/** Without one inner vertex, and with its hole filled. */
export function* withFewerVertices({ points, triangles }: Triangulation): Generator<Triangulation> {
  for (let gone = 3; gone < Math.min(points.length, 64); gone++) {
    const { star = [], rest = [] } = Object.groupBy(triangles, (corners) => (corners.includes(gone) ? "star" : "rest"));
    const kept = [...rest, ...fillHole(points, rimAround(gone, star))];
    yield {
      points: points.toSpliced(gone, 1),
      triangles: kept.map((corners) => corners.map((vertex) => (vertex > gone ? vertex - 1 : vertex)) as Triangle),
    };
  }
}
