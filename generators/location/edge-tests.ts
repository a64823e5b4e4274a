// The small and degenerate plane graphs, each with at least one edge and no lone point.
import type { Point } from "../../reference/library/types.ts";
import { graphOfSegments, type PlaneGraph } from "../../reference/subdivisions/graph.ts";
import { LIMIT } from "../points.ts";
import type { Random } from "../random.ts";
import { graphTests } from "../sweeps/graph-tests.ts";
import { paths } from "../sweeps/notation.ts";
import { distort, mesh, scramble, segmentsOf, wideMesh } from "../sweeps/plane-graphs.ts";
import { needles } from "./hostile-segments.ts";

function withEdges(graph: PlaneGraph): PlaneGraph {
  if (graph.edges.length > 0) return graphOfSegments(segmentsOf(graph));
  const [start] = graph.points;
  const end: Point = graph.points[1] ?? [start[0], start[1] + 2];
  return graphOfSegments([[start, end]]);
}

const drawn =
  (...texts: string[]) =>
  (random: Random): PlaneGraph =>
    scramble(random, graphOfSegments(paths(...texts)));

/** `adapt` turns a graph into an input. `size` is about the number of elements that suits the test. */
export function edgeTests<Input>(adapt: (random: Random, graph: PlaneGraph, size: number) => Input): {
  small: Record<string, (random: Random, size: number) => Input>;
  degenerate: Record<string, (random: Random) => Input>;
} {
  const shared = graphTests(withEdges);
  const { "one-point": _point, "no-edges": _points, ...degenerate } = shared.degenerate;
  const small = {
    ...shared.small,
    // The spacing leaves integer points inside edges and faces.
    "spaced-mesh": (random: Random, size: number) => withEdges(mesh(random, size, 0.4 + 0.6 * random.real(), 4)),
  };
  const all = {
    ...degenerate,
    "one-vertical-edge": drawn("2,0 2,4"),
    "one-column-of-ends": drawn("0,0 4,0", "4,2 8,2", "0,4 4,4 8,4", "4,6 4,8 4,10", "0,12 4,12", "4,-4 4,-2"),
    star: drawn("0,0 4,4 8,8", "0,4 4,4 8,4", "0,8 4,4 8,0", "4,0 4,4 4,8", "4,4 8,6", "4,4 0,2"),
    needles: (random: Random) => scramble(random, graphOfSegments(needles(random))),
    "mirrored-needles": (random: Random) =>
      distort(scramble(random, graphOfSegments(needles(random))), ([x, y]) => [y, x]),
    // Even coordinates put an integer point in the middle of each edge, where a slope by division misses it.
    "exact-midpoints": (random: Random) => distort(wideMesh(random, 16, 1), ([x, y]) => [2 * x - LIMIT, 2 * y - LIMIT]),
  };
  return {
    small: Object.fromEntries(
      Object.entries(small).map(([name, make]) => [name, (random, size) => adapt(random, make(random, size), size)]),
    ),
    degenerate: Object.fromEntries(
      Object.entries(all).map(([name, make]) => [name, (random) => adapt(random, make(random), 100)]),
    ),
  };
}
