// Families of plane graphs: distinct points, and edges that meet only at shared ends.
import { withFitting } from "../../checkers/sweeps/brute-edges.ts";
import type { Point, Segment } from "../../reference/library/types.ts";
import { onSegment, samePoint, segmentsMeet } from "../../reference/plane.ts";
import { type Edge, graphOfSegments, type PlaneGraph } from "../../reference/subdivisions/graph.ts";
import { distinct, LIMIT, onTinyGrid } from "../points.ts";
import { type Random, times } from "../random.ts";
import type { Distortion } from "./distortions.ts";

export const segmentsOf = ({ points, edges }: PlaneGraph): Segment[] => edges.map(([a, b]) => [points[a], points[b]]);

export const distort = ({ points, edges }: PlaneGraph, move: Distortion): PlaneGraph => ({
  points: points.map(move),
  edges,
});

export const ring = (corners: readonly Point[]): Segment[] =>
  corners.map((corner, at) => [corner, corners[(at + 1) % corners.length]]);

export const box = (x1: number, y1: number, x2: number, y2: number): Segment[] =>
  ring([x1, x2, x2, x1].map((x, corner) => [x, corner < 2 ? y1 : y2]));

/** The same graph with its vertices and edges in random order, and each edge either way round. */
export function scramble(random: Random, { points, edges }: PlaneGraph): PlaneGraph {
  const renamed = random.shuffle([...points.keys()]);
  const moved = [...points];
  for (const [vertex, point] of points.entries()) moved[renamed[vertex]] = point;
  const flip = ([a, b]: Edge): Edge => (random.chance(0.5) ? [renamed[a], renamed[b]] : [renamed[b], renamed[a]]);
  return { points: moved, edges: random.shuffle(edges).map(flip) };
}

/** Tries random edges and keeps those that fit. Quadratic: for small inputs. */
export function withRandomEdges(random: Random, points: Point[], tries: number): PlaneGraph {
  const candidates = times(
    tries,
    (): Edge => [random.integer(0, points.length - 1), random.integer(0, points.length - 1)],
  );
  return { points, edges: withFitting(points, [], candidates) };
}

/** Anything from no edges to a triangulation, on a tiny grid. */
export const tinyGraph = (random: Random, size: number): PlaneGraph =>
  withRandomEdges(random, distinct(onTinyGrid(random, size)), random.integer(0, 4 * size));

function fitTogether(s: Segment, t: Segment): boolean {
  if (!segmentsMeet(...s, ...t)) return true;
  const strays = (ends: Segment, [a, b]: Segment): boolean =>
    ends.some((end) => onSegment(end, a, b) && !samePoint(end, a) && !samePoint(end, b));
  return s.filter((p) => t.some((q) => samePoint(p, q))).length === 1 && !strays(s, t) && !strays(t, s);
}

/** Boxes, diamonds and sticks in the square from 0 to `side`, which nest and touch. At most `size` edges. */
export function tinyIslands(random: Random, size: number, side = 10): PlaneGraph {
  const framed = size > 4 && random.chance(0.7);
  const segments = framed ? box(0, 0, side, side) : [];
  for (let attempt = 0; attempt < 3 * size || segments.length === 0; attempt++) {
    const [x, y] = times(2, () => random.integer(1, side - 1));
    const [u, v] = [x, y].map((centre) => random.integer(1, Math.min(centre, side - centre)));
    const diamond = ring([x - u, x, x + u, x].map((at, corner) => [at, [y, y - v, y, y + v][corner]]));
    const stick: Segment = [[x, y], random.pick(diamond)[0]];
    const island = random.pick([box(x - u, y - v, x + u, y + v), box(x, y, x + 1, y + 1), diamond, diamond, [stick]]);
    const fits = island.every((s) => segments.every((t) => fitTogether(s, t)));
    if (fits && segments.length + island.length <= size) segments.push(...island);
  }
  return scramble(random, graphOfSegments(segments));
}

/** n points in rows, each shifted by up to `jitter`, with a share of the edges of their triangulated grid. */
export function mesh(random: Random, n: number, share: number, spacing = 1, jitter = 0): PlaneGraph {
  const width = Math.ceil(Math.sqrt(n));
  const place = (step: number): number => spacing * step + random.integer(0, jitter);
  const points = times(n, (at): Point => [place(at % width), place(Math.floor(at / width))]);
  const edges = times(n, (at): Edge[] => {
    const upright: Edge = [at, at + width];
    if (at % width === width - 1) return [upright];
    return [upright, [at, at + 1], random.chance(0.5) ? [at, at + width + 1] : [at + 1, at + width]];
  });
  return scramble(random, { points, edges: edges.flat().filter(([, b]) => b < n && random.chance(share)) });
}

/** A mesh across the range. A jitter under half the spacing keeps its cells convex. */
export function wideMesh(random: Random, n: number, share: number): PlaneGraph {
  const spacing = Math.floor(LIMIT / Math.ceil(Math.sqrt(n)));
  return mesh(random, n, share, spacing, Math.floor(0.45 * spacing));
}

/** n / 4 diamonds, one inside the other. */
export function nestedDiamonds(random: Random, n: number): PlaneGraph {
  const step = Math.floor((4 * LIMIT) / n);
  const diamond = (level: number): Segment[] => {
    const reach = times(4, () => step * level + random.integer(1, step));
    return ring(reach.map((r, corner) => [[r, 0, -r, 0][corner], [0, r, 0, -r][corner]]));
  };
  return scramble(random, graphOfSegments(times(n / 4, diamond).flat()));
}

/** One lake with n / 4 - 1 long slanted islands, all of which a horizontal or vertical line can cut at once. */
export function lakeWithIslands(random: Random, n: number): PlaneGraph {
  const step = Math.floor(LIMIT / n);
  const island = (at: number): Segment[] => {
    const [from, to] = [-1, 1].map((sign) => sign * random.integer(LIMIT / 4, LIMIT / 2));
    const offsets = [0, 0, 1, 1].map((bank) => step * (2 * at + bank) - LIMIT / 4);
    return ring([from, to, to, from].map((along, corner) => [along - offsets[corner], along + offsets[corner]]));
  };
  const shore = box(-LIMIT, -LIMIT, LIMIT, LIMIT);
  return scramble(random, graphOfSegments([...shore, ...times(n / 4 - 1, island).flat()]));
}

/** A hub joined to the other n - 1 points, and half the edges of the rim. */
export function wheel(random: Random, n: number): PlaneGraph {
  const rim = times(n - 1, (at): Point => {
    const [angle, radius] = [(2 * Math.PI * at) / (n - 1), random.integer(LIMIT / 2, LIMIT)];
    return [Math.round(radius * Math.cos(angle)), Math.round(radius * Math.sin(angle))];
  });
  const spokes = rim.map((point): Segment => [[0, 0], point]);
  return scramble(random, graphOfSegments([...spokes, ...ring(rim).filter(() => random.chance(0.5))]));
}

/** n / 4 long slanted edges side by side, with two lone points in each lane between them. */
export function slats(random: Random, n: number): PlaneGraph {
  const step = Math.floor(LIMIT / n);
  const points = times(n, (at): Point => {
    const offset = step * (at % 4 === 1 ? at - 1 : at) - LIMIT / 2;
    const along = at % 4 < 2 ? (2 * (at % 4) - 1) * random.integer(4e6, 5e6) : random.integer(-2e6, 2e6);
    return [along - offset, along + offset];
  });
  return scramble(random, { points, edges: times(n / 4, (slat): Edge => [4 * slat, 4 * slat + 1]) });
}
