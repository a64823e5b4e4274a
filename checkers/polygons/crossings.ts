// Checks and draws the intersection of two convex polygons, whose corners are named by pairs of edges.
import { type Crossing, numberEdges } from "../../reference/polygons/convex-intersection.ts";
import { crossingOf, type HalfPlane, leftOf } from "../../reference/polygons/half-planes.ts";
import { referenceIsWrong, showPoint, wrong } from "../kit/faults.ts";
import { draw, type Figure } from "../kit/figure.ts";
import { drawPair, type Pair } from "../polygon-pair.ts";

const planesOf = ({ first, second }: Pair): HalfPlane[] =>
  numberEdges(first, second).flatMap((edges) => edges.map(({ from, to }) => leftOf([from, to])));

const areParallel = ([a, b]: HalfPlane, [d, e]: HalfPlane): boolean => a * e === b * d;

/** Where two lines cross, exactly: the point (x / w, y / w), with w > 0. */
function exactCrossing(g: HalfPlane, h: HalfPlane): [x: bigint, y: bigint, w: bigint] {
  const [[a, b, c], [d, e, f]] = [g.map(BigInt), h.map(BigInt)];
  const [x, y, w] = [c * e - b * f, a * f - c * d, a * e - b * d];
  return w > 0n ? [x, y, w] : [-x, -y, -w];
}

/** Denominators stay below 2^50, so different crossings differ within 104 binary places. */
function keyOf(g: HalfPlane, h: HalfPlane): string {
  const [x, y, w] = exactCrossing(g, h);
  return `${((x << 104n) / w).toString(16)} ${((y << 104n) / w).toString(16)}`;
}

/** For each half-plane, a number that is negative when the crossing of g and h is outside it, and zero on its line. */
function slacks(planes: readonly HalfPlane[], g: HalfPlane, h: HalfPlane): bigint[] {
  const [x, y, w] = exactCrossing(g, h);
  return planes.map(([a, b, c]) => BigInt(c) * w - BigInt(a) * x - BigInt(b) * y);
}

/** Accepts the strict corners counter-clockwise from any corner, each by any two edges whose lines cross there. */
export function checkCrossings(pair: Pair, corners: readonly Crossing[], expected: readonly Crossing[]): void {
  if (corners.length === expected.length && corners.join() === expected.join()) return;
  const planes = planesOf(pair);
  for (const [i, j] of corners) {
    const last = planes.length - 1;
    if (Math.max(i, j) > last) wrong(`there is no edge ${Math.max(i, j)}: the edges are numbered 0 to ${last}`);
    if (areParallel(planes[i], planes[j])) wrong(`[${i}, ${j}] names no point: the edges' lines are parallel or equal`);
  }
  const name = ([i, j]: Crossing): string =>
    `[${i}, ${j}] at ${showPoint(crossingOf(planes[i], planes[j]).map((value) => Number(value.toFixed(3))))}`;
  const refuse = (corner: Crossing, what: string): never =>
    wrong(`${name(corner)} ${what}`, draw.point(crossingOf(planes[corner[0]], planes[corner[1]]), "fault"));

  const rankOf = new Map(expected.map(([i, j], rank) => [keyOf(planes[i], planes[j]), rank]));
  const ranks = new Set<number>();
  for (const corner of corners) {
    const [g, h] = corner.map((edge) => planes[edge]);
    const rank = rankOf.get(keyOf(g, h));
    if (rank === undefined) {
      const beyond = slacks(planes, g, h).findIndex((slack) => slack < 0n);
      if (beyond >= 0) refuse(corner, `lies outside the ${beyond < pair.first.length ? "first" : "second"} polygon`);
      // Two different lines that bound a convex set meet in it only at a corner.
      referenceIsWrong(`${name(corner)} is a corner that the reference leaves out`);
    }
    if (ranks.has(rank)) refuse(corner, "is the same point as an earlier corner of yours");
    ranks.add(rank);
  }
  const missing = expected.find((_, rank) => !ranks.has(rank));
  if (missing) refuse(missing, "is a corner of the intersection, but you leave it out");

  const order = [...ranks];
  const strays = (way: number): number =>
    order.findIndex((rank, at) => rank !== (order[0] + way * at + order.length) % order.length);
  const astray = strays(1);
  if (astray < 0) return;
  if (strays(-1) < 0) wrong("your corners run clockwise, not counter-clockwise");
  refuse(corners[astray], `doesn't come next after ${name(corners[astray - 1])}`);
}

/** Both polygons with their edges numbered, and those of the corners that name a point. */
export function drawCrossings(pair: Pair, corners: readonly Crossing[] = []): Figure {
  const planes = planesOf(pair);
  const points = corners
    .filter(([i, j]) => planes[i] && planes[j] && !areParallel(planes[i], planes[j]))
    .map(([i, j]) => crossingOf(planes[i], planes[j]));
  const labels = numberEdges(pair.first, pair.second).flatMap((edges, which) =>
    edges.map(({ id, from, to }) => draw.segment(from, to, which === 0 ? "input" : "query", id)),
  );
  const outline = points.length > 1 ? [draw.polygon(points, "answer")] : [];
  return [...drawPair(pair), ...labels, ...outline, ...points.map((point) => draw.point(point, "answer"))];
}
