import { validatePlaneGraph } from "geojudge/checkers/non-crossing.ts";
import { graphArgs, showVertex } from "geojudge/checkers/sweeps/graph.ts";
import { findIrregular } from "geojudge/checkers/sweeps/regular.ts";
import { graphTests } from "geojudge/generators/sweeps/graph-tests.ts";
import { pairs } from "geojudge/generators/sweeps/notation.ts";
import { wheel, wideMesh } from "geojudge/generators/sweeps/plane-graphs.ts";
import { pathWithFans, type RegularGraph, regularGraph, tower } from "geojudge/generators/sweeps/regular-graphs.ts";
import {
  batchProblem,
  doublings,
  draw,
  type Figure,
  type Frame,
  invalid,
  preview,
  shape,
  wrong,
} from "geojudge/problem";
import { balanceWeights, chainRanges } from "geojudge/reference/subdivisions/balance-weights.ts";
import { compareYX, type Edge, type PlaneGraph, upwardGraph } from "geojudge/reference/subdivisions/graph.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 5, limits.n);
const edgeLists = shape.list(shape.list(shape.index("edges")), { max: limits.n });
const written = (points: string, edges: string): RegularGraph =>
  regularGraph({ points: pairs(points), edges: pairs(edges) });
const delta = written("5,0 1,2 6,3 10,4 3,6 8,7 5,9", "0,1 0,2 0,3 1,2 1,4 2,5 3,5 4,5 4,6 5,6");

function validateRegular(graph: RegularGraph): void {
  const { points, edges } = graph;
  const early = points.findIndex((point, at) => at > 0 && compareYX(points[at - 1], point) > 0);
  if (early >= 0) invalid(`The points must be sorted by y, then x, but ${showVertex(points, early)} comes too late.`);
  validatePlaneGraph(points, edges);
  const falling = edges.findIndex(([a, b]) => a > b);
  if (falling >= 0) invalid(`Edge ${falling} must list its lower end first.`);
  const irregular = findIrregular(points, edges);
  if (irregular) {
    invalid(
      `The graph must be regular, but no edge leads ${irregular.lacks} from ${showVertex(points, irregular.vertex)}.`,
    );
  }
  const sorted = upwardGraph(points, edges);
  for (const way of ["up", "down"] as const) {
    if (graph[way].length !== points.length) invalid(`${way} must have one list for each point.`);
    const at = sorted[way].findIndex((list, vertex) => list.join() !== graph[way][vertex].join());
    if (at >= 0) invalid(`${way}[${at}] must list that point's edges from left to right: ${preview(sorted[way][at])}.`);
  }
}

const drawWeights = ({ points, edges }: PlaneGraph, weights?: readonly number[]): Figure => [
  ...edges.map(([a, b], edge) => draw.segment(points[a], points[b], weights ? "answer" : "input", weights?.[edge])),
  ...draw.points(points),
];

function chainFrames(): Frame[] {
  const graph = upwardGraph(delta.points, delta.edges);
  const weights = balanceWeights(graph);
  const ranges = chainRanges(graph, weights);
  const count = Math.max(...ranges.flat());
  return Array.from({ length: count }, (_, before) => {
    const chain = delta.edges.filter((_, edge) => ranges[edge][0] <= before + 1 && before < ranges[edge][1]);
    const arrows = chain.map(([a, b]) => draw.arrow(delta.points[a], delta.points[b], "answer"));
    const rest = delta.edges.map(([a, b], edge) =>
      draw.segment(delta.points[a], delta.points[b], "input", weights[edge]),
    );
    return { caption: `Chain ${before + 1} of ${count}. The numbers are the weights.`, panels: [[...rest, ...arrows]] };
  });
}

export default batchProblem({
  args: { ...graphArgs(limits), up: edgeLists, down: edgeLists },
  answer: shape.list(shape.integer()),
  validate: validateRegular,
  parameters: ({ points }) => ({ n: points.length }),
  check({ points, edges, up, down }, weights) {
    const m = edges.length;
    if (weights.length !== m) wrong(`you give ${weights.length} weights, but there are ${m} edges`);
    edges.forEach(([a, b], edge) => {
      if (weights[edge] >= 1 && weights[edge] <= m) return;
      const reason = `edge ${edge} (${a}–${b}) has weight ${weights[edge]}, but a weight must be from 1 to ${m}`;
      wrong(reason, draw.segment(points[a], points[b], "fault"));
    });
    for (let vertex = 1; vertex < points.length - 1; vertex++) {
      const [below, above] = [down, up].map((way) => way[vertex].reduce((sum, edge) => sum + weights[edge], 0));
      if (below === above) continue;
      const reason = `the edges below ${showVertex(points, vertex)} weigh ${below}, but those above it weigh ${above}`;
      wrong(reason, draw.point(points[vertex], "fault"));
    }
  },
  draw: drawWeights,
  samples: [
    { input: delta, note: "The numbers on the edges are their weights. Points 0 and 6 need no balance." },
    {
      input: written("0,0 3,0 6,0 3,2 3,4", "0,1 1,2 1,3 2,3 3,4"),
      note: "A horizontal edge leads up from its left end. Doubling every weight would be right too.",
    },
  ],
  ...graphTests(regularGraph),
  ladders: {
    tower: {
      description: "a tall, narrow graph",
      hostile: ["spread"],
      sizes,
      generate: (random, n) => regularGraph(tower(random, n)),
    },
    mesh: { description: "a square mesh", sizes, generate: (random, n) => regularGraph(wideMesh(random, n, 0.7)) },
    wheel: {
      description: "a point that is joined to all the others",
      hostile: ["degeneracy"],
      sizes,
      generate: (random, n) => regularGraph(wheel(random, n)),
    },
    fans: {
      description: "a tall path with a fan of edges at either end",
      hostile: ["order", "degeneracy"],
      sizes,
      generate: (random, n) => regularGraph(pathWithFans(random, n)),
    },
  },
  // Dropping a point breaks the lists and the regularity, so both are made afresh.
  *shrink({ points, edges }) {
    for (let width = points.length >> 1; width >= 1; width >>= 1) {
      for (let from = 0; from + width <= points.length && points.length / width <= 64; from += width) {
        const kept = edges.filter((edge) => edge.every((end) => end < from || end >= from + width));
        const moved = (end: number): number => (end < from ? end : end - width);
        yield regularGraph({
          points: points.toSpliced(from, width),
          edges: kept.map(([a, b]): Edge => [moved(a), moved(b)]),
        });
      }
    }
  },
  figures: { chains: chainFrames },
});
