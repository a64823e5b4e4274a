// Monotone subdivisions, and their smaller variants.
import type { Subdivision } from "../../checkers/location/monotone-subdivision.ts";
import type { Point, Segment } from "../../reference/library/types.ts";
import { bordersOf } from "../../reference/location/chain-method.ts";
import { buildDcel, cycleFrom } from "../../reference/subdivisions/dcel.ts";
import { graphOfSegments, type PlaneGraph } from "../../reference/subdivisions/graph.ts";
import { regularize } from "../../reference/subdivisions/regularize.ts";
import { missingHullEdges } from "../../reference/triangulations/constrained.ts";
import { fromAnyCorner } from "../convex.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { mesh, scramble, segmentsOf } from "../sweeps/plane-graphs.ts";
import { TIGHT } from "./hostile-segments.ts";
import { stretches } from "./named-maps.ts";

/** The bounded faces of a connected graph. */
export function subdivisionOf({ points, edges }: PlaneGraph): Subdivision {
  const dcel = buildDcel(points, edges);
  const corners = (start: number): number[] => cycleFrom(dcel, start).map((halfEdge) => dcel.origin[halfEdge]);
  return { points, faces: dcel.faces.flatMap(({ outer }) => (outer === null ? [] : [corners(outer)])) };
}

export const bordersAsSegments = ({ points, faces }: Subdivision): Segment[] =>
  segmentsOf({ points, edges: bordersOf(points, faces).map(({ ends }) => ends) });

function inAnyOrder(random: Random, graph: PlaneGraph): Subdivision {
  const { points, faces } = subdivisionOf(scramble(random, graph));
  return { points, faces: random.shuffle(faces).map((corners) => fromAnyCorner(random, corners)) };
}

/** Any graph whose points span an area, with its hull and as many more edges as make it regular. */
export function regularized(random: Random, { points, edges }: PlaneGraph): Subdivision {
  const fenced = [...edges, ...missingHullEdges(points, edges)];
  return inAnyOrder(random, { points, edges: [...fenced, ...regularize(points, fenced)] });
}

const along = (path: readonly Point[]): Segment[] => path.slice(1).map((point, at) => [path[at], point]);

/** Two to four crooked chains on a tiny grid, which touch and share edges. The outline has dents and pinches. */
export function tinyChains(random: Random, size: number): Subdivision {
  const [levels, chainCount] = [1 + Math.ceil(size / 4), random.integer(2, 4)];
  let before = times(chainCount, () => 0);
  const rows = times(levels - 1, () => {
    // The outer chains never meet twice running, since an edge must have a face on some side.
    const xs = times(chainCount, () => 2 * random.integer(-2, 2)).sort((a, b) => a - b);
    if (xs[0] === xs[chainCount - 1]) xs[chainCount - 1] += before[0] === before[chainCount - 1] ? 2 : 0;
    before = xs;
    return xs;
  });
  if (before[0] === before[chainCount - 1]) rows.pop();
  const chains = times(chainCount, (chain) =>
    along([0, ...rows.map((xs) => xs[chain]), 0].map((x, level): Point => [x, 2 * level])),
  );
  const segments = new Map(chains.flat().map((segment) => [String(segment), segment]));
  return inAnyOrder(random, graphOfSegments([...segments.values()]));
}

/** A path with a corner on each of `count` levels between two heights, each within `sway` of x. */
function crooked(random: Random, x: number, sway: number, [low, high]: Point, count: number): Point[] {
  const rise = (high - low) / count;
  return times(count, (level) => [x + random.integer(0, sway), Math.round(low + (level + random.real() / 2) * rise)]);
}

/** `count` tall chains of `length` inner corners, side by side between one lowest and one highest point. */
function strands(random: Random, count: number, length: number, low: number, high: number): Segment[] {
  const lane = Math.floor((2 * LIMIT) / count);
  const third = Math.floor((high - low) / 3);
  return times(count, (at) => {
    const [x, sway] = [at * lane - LIMIT, lane - 1];
    const [foot, head] = [low + third, high - third].map((y): Point => [x + random.integer(0, sway), y]);
    const middle = crooked(random, x, sway, [foot[1] + 1, head[1] - 1], length - 2);
    return along([[0, low], foot, ...middle, head, [0, high]]);
  }).flat();
}

/** About n / 4 narrow faces, all of which one horizontal line cuts. */
export const strips = (random: Random, n: number): Subdivision =>
  inAnyOrder(random, graphOfSegments(strands(random, n / 4 - 1, 4, -LIMIT, LIMIT)));

/** About n / 4 narrow faces under one face of n / 2 corners. Every chain runs along one of that face's two long sides. */
export function bottleneck(random: Random, n: number): Subdivision {
  const [below, above] = [strands(random, n / 4 - 2, 2, -LIMIT, 0), strands(random, 2, n / 4, 0, LIMIT)];
  return inAnyOrder(random, graphOfSegments([...below, ...above]));
}

/**
 * About n / 3 arrowheads inside one another, whose ends lie on one vertical line and whose tips on one horizontal line.
 * A sweep meets each new edge at the same end of its list.
 */
export function arrowheads(random: Random, n: number): Subdivision {
  const count = Math.floor(n / 3);
  const step = Math.floor(LIMIT / count);
  if (step < 1) throw new Error(`${count} arrowheads don't fit.`);
  const heads = times(count, (at): Point[] => {
    const [low, tip, high] = times(3, () => at * step + random.integer(1, step));
    return [
      [-LIMIT, -low],
      [2 * tip - LIMIT, 0],
      [-LIMIT, high],
    ];
  });
  const spine = [...heads.map(([low]) => low).reverse(), ...heads.map(([, , high]) => high)];
  return subdivisionOf(graphOfSegments([...heads.flatMap(along), ...along(spine)]));
}

/** A tiny mesh inside a triangle as large as the range. */
export function speck(random: Random, n: number): Subdivision {
  const { points, edges } = mesh(random, n - 3, 0.5, ...TIGHT);
  const far: Point[] = [
    [-LIMIT, -LIMIT],
    [LIMIT, -LIMIT / 2],
    [-LIMIT / 2, LIMIT],
  ];
  return regularized(random, { points: [...points, ...far], edges });
}

/** The faces alone, with the points that they use. */
export function pruned(points: readonly Point[], faces: readonly number[][]): Subdivision {
  const used = [...new Set(faces.flat())].sort((i, j) => i - j);
  const renamed = new Map(used.map((vertex, at) => [vertex, at]));
  return {
    points: used.map((vertex) => points[vertex]),
    faces: faces.map((corners) => corners.map((vertex) => renamed.get(vertex) as number)),
  };
}

/** Without some faces, without one edge, or without one corner. Many of these are no longer valid. */
export function* simplerSubdivisions({ points, faces }: Subdivision): Generator<Subdivision> {
  for (const [from, to] of stretches(faces.length)) yield pruned(points, faces.toSpliced(from, to - from));
  if (points.length > 32) return;
  const edges = bordersOf(points, faces).map(({ ends }) => ends);
  for (const edge of edges.keys())
    yield pruned(points, subdivisionOf({ points, edges: edges.toSpliced(edge, 1) }).faces);
  for (const gone of points.keys()) {
    const rest = faces.map((corners) => corners.filter((vertex) => vertex !== gone));
    yield pruned(
      points,
      rest.filter((corners) => corners.length > 2),
    );
  }
}
