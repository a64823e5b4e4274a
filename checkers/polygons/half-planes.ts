// Validates, checks and draws the intersection of the half-planes on the left of directed lines.
import { gcd } from "../../generators/convex.ts";
import type { Segment } from "../../reference/library/types.ts";
import { samePoint } from "../../reference/plane.ts";
import {
  crossingOf,
  type HalfPlane,
  type Intersection,
  leftOf,
  regionOf,
} from "../../reference/polygons/half-planes.ts";
import { invalid, showPoint, wrong } from "../kit/faults.ts";
import { draw, type Figure } from "../kit/figure.ts";

export function validateLines(lines: readonly Segment[]): void {
  const i = lines.findIndex(([a, b]) => samePoint(a, b));
  if (i >= 0) invalid(`A line needs two different points, but both of line ${i} are ${showPoint(lines[i][0])}.`);
}

/** The same text for equal half-planes, whichever points name them. */
function keyOf(line: Segment): string {
  const plane = leftOf(line);
  const divisor = gcd(plane[0], plane[1]);
  return plane.map((coefficient) => coefficient / divisor).join();
}

/** Accepts the edges in any order, each by any one of the half-planes that are equal to it. */
export function checkIntersection(lines: readonly Segment[], answer: Intersection, expected: Intersection): void {
  if (answer.kind !== expected.kind) wrong(`you say "${answer.kind}", but the intersection is ${expected.kind}`);
  const refuse = (i: number, what: string): never =>
    wrong(`line ${i}, ${lines[i].map(showPoint).join(" → ")}, ${what}`, draw.line(...lines[i], "fault"));
  const wanted = new Map(expected.edges.map((i) => [keyOf(lines[i]), i]));
  const given = new Map<string, number>();
  for (const i of answer.edges) {
    const key = keyOf(lines[i]);
    const twin = given.get(key);
    if (!wanted.has(key)) refuse(i, "carries no edge: it shares at most one point with the intersection");
    if (twin === i) refuse(i, "is in your list twice");
    if (twin !== undefined) refuse(i, `gives the same half-plane as line ${twin}, so list only one of them`);
    given.set(key, i);
  }
  for (const [key, i] of wanted) if (!given.has(key)) refuse(i, "carries an edge, but you leave it out");
}

/** The part of the intersection that is near the lines' points, with a note where it goes on beyond that. */
function drawRegion(lines: readonly Segment[]): Figure {
  const points = lines.flat();
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]).sort((a, b) => a - b));
  const [left, right, bottom, top] = [xs[0], xs[xs.length - 1], ys[0], ys[ys.length - 1]];
  const margin = Math.max(right - left, top - bottom) / 8;
  const window: HalfPlane[] = [
    [1, 0, right + margin],
    [0, 1, top + margin],
    [-1, 0, margin - left],
    [0, -1, margin - bottom],
  ];
  const region = regionOf([...lines.map(leftOf), ...window]);
  const corners = region.map((plane, at) => crossingOf(plane, region[(at + 1) % region.length]));
  if (corners.length === 0) return [];
  const isPoint = corners.every((corner) => samePoint(corner, corners[0]));
  if (isPoint) return [draw.point(corners[0], "query")];
  const notes = region.flatMap((plane, at) => {
    const [from, to] = [corners[(at + region.length - 1) % region.length], corners[at]];
    return window.includes(plane) ? [draw.segment(from, to, "query", "goes on")] : [];
  });
  return [draw.polygon(corners, "query"), ...notes];
}

/** Each line with its direction. With an answer: the true intersection, and the lines that the answer lists. */
export function drawHalfPlanes(lines: readonly Segment[], answer?: Intersection): Figure {
  const listed = new Set(answer?.edges);
  return [
    ...lines.map(([a, b]) => draw.line(a, b, "guide")),
    ...(answer ? drawRegion(lines) : []),
    ...lines.map(([a, b], i) => draw.arrow(a, b, listed.has(i) ? "answer" : "input", i)),
  ];
}
