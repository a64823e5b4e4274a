// The tests of every problem whose input is a plane graph.
import type { Ladder } from "../../checkers/kit/definition.ts";
import type { Point } from "../../reference/library/types.ts";
import { cross } from "../../reference/plane.ts";
import { type Edge, graphOfSegments, type PlaneGraph } from "../../reference/subdivisions/graph.ts";
import { distinct, fullGrid, inConvexPosition, inSquare, nearlyCollinear, nearTheLimits } from "../points.ts";
import { doublings, type Random, times } from "../random.ts";
import { flatten, stretch } from "./distortions.ts";
import { dashedSquare, sliver, spindle, tinyMeshInTriangle } from "./hostile-graphs.ts";
import { pairs, paths } from "./notation.ts";
import {
  distort,
  lakeWithIslands,
  mesh,
  nestedDiamonds,
  scramble,
  slats,
  tinyGraph,
  tinyIslands,
  wheel,
  wideMesh,
  withRandomEdges,
} from "./plane-graphs.ts";

type Families<Input, Args extends unknown[]> = Record<string, (random: Random, ...args: Args) => Input>;

const SMALL: Families<PlaneGraph, [size: number]> = {
  grid: tinyGraph,
  islands: (random, size) => tinyIslands(random, size),
  mesh: (random, size) => mesh(random, size, random.real()),
  scattered: (random, size) => withRandomEdges(random, distinct(inSquare(random, size, 12)), 2 * size),
};

function dashes(random: Random, [dx, dy]: Point): PlaneGraph {
  const edges = times(29, (at): Edge => [at, at + 1]).filter((_, at) => at % 5 < 2);
  return scramble(random, { points: times(30, (at) => [at * dx, at * dy]), edges });
}

const drawn = (random: Random, ...texts: string[]): PlaneGraph => scramble(random, graphOfSegments(paths(...texts)));

const DEGENERATE: Families<PlaneGraph, []> = {
  "one-point": () => ({ points: pairs("3,-2"), edges: [] }),
  "one-edge": (random) => drawn(random, "0,0 5,0"),
  "no-edges": (random) => ({ points: fullGrid(random, 7), edges: [] }),
  horizontal: (random) => dashes(random, [1, 0]),
  vertical: (random) => dashes(random, [0, 1]),
  diagonal: (random) => dashes(random, [3, -2]),
  "sparse-grid": (random) => mesh(random, 81, 0.35),
  "full-grid": (random) => mesh(random, 49, 1),
  "level-with-corners": (random) =>
    drawn(
      random,
      "0,4 6,0 12,4 6,8 0,4",
      "2,4 3,4",
      "4,4 5,5 6,4",
      "7,4 8,3 9,4 7,4",
      "6,1 6,2",
      "14,4 14,0",
      "14,8 16,8",
    ),
  "touching-at-corners": (random) =>
    drawn(random, "6,0 12,6 6,12 0,6 6,0", "6,0 7,3 5,3 6,0", "6,6 9,5 9,7 6,6 3,7 3,5 6,6 6,9", "6,0 0,1", "6,0 12,1"),
  nested: (random) => nestedDiamonds(random, 48),
  "high-degree": (random) => wheel(random, 60),
  "convex-position": (random) => withRandomEdges(random, inConvexPosition(random, 40), 12),
  "stretched-islands": (random) => distort(tinyIslands(random, 60, 20), stretch(20)),
  "flattened-islands": (random) => distort(tinyIslands(random, 60, 20), flatten(20)),
  "flattened-grid": (random) => distort(mesh(random, 49, 0.6), flatten(6)),
  "rising-sliver": (random) => sliver(random, 1),
  "falling-sliver": (random) => sliver(random, -1),
  "nearly-collinear": (random) => withRandomEdges(random, distinct(nearlyCollinear(random, 50)), 100),
  "extreme-coordinates": (random) => withRandomEdges(random, distinct(nearTheLimits(random, 40)), 80),
};

/** The graph itself if its points span an area, or else with one or two more points that make them do so. */
export function withArea({ points, edges }: PlaneGraph): PlaneGraph {
  const [a, b = [a[0] + 1, a[1]] as const] = points;
  if (points.some((point) => cross(a, b, point) !== 0)) return { points, edges };
  const apex: Point = a[0] === b[0] ? [a[0] + 1, a[1]] : [a[0], a[1] + 1];
  return { points: [a, b, ...points.slice(2), apex], edges };
}

/** `adapt` turns each graph into an input that keeps the problem's promises. */
export function graphTests<Input>(adapt: (graph: PlaneGraph) => Input): {
  small: Families<Input, [size: number]>;
  degenerate: Families<Input, []>;
} {
  const adapted = <Args extends unknown[]>(families: Families<PlaneGraph, Args>): Families<Input, Args> =>
    Object.fromEntries(
      Object.entries(families).map(([name, make]) => [name, (random, ...args) => adapt(make(random, ...args))]),
    );
  return { small: adapted(SMALL), degenerate: adapted(DEGENERATE) };
}

const LADDERS = {
  slats: { description: "long slanted edges with lone points between them", hostile: ["spread"], generate: slats },
  lake: { description: "one face with many long holes", hostile: ["spread"], generate: lakeWithIslands },
  nested: { description: "rings inside one another", hostile: ["degeneracy"], generate: nestedDiamonds },
  mesh: { description: "a mesh with half of its edges", generate: (random, n) => wideMesh(random, n, 0.5) },
  wheel: { description: "a point that is joined to all the others", hostile: ["degeneracy"], generate: wheel },
  spindle: {
    description: "long slanted edges that begin from the middle outwards, with the points sorted by y",
    hostile: ["order", "spread"],
    generate: spindle,
  },
  "dashed-square": {
    description: "points and short edges on the sides of a square",
    hostile: ["degeneracy"],
    generate: dashedSquare,
  },
  cluster: {
    description: "a tiny mesh in a huge triangle, with points whose y rises and then falls",
    hostile: ["order", "spread"],
    generate: tinyMeshInTriangle,
  },
} satisfies Record<string, Omit<Ladder<PlaneGraph>, "sizes">>;

/** The named ladders, up to `top` points. */
export function graphLadders(top: number, ...names: (keyof typeof LADDERS)[]): Record<string, Ladder<PlaneGraph>> {
  return Object.fromEntries(names.map((name) => [name, { ...LADDERS[name], sizes: doublings(top / 2 ** 8, top) }]));
}
