import { orient2d, orient3d } from "../library/predicates.ts";
import type { Point, Segment } from "../library/types.ts";

/** The points with ax + by <= c. The coefficients are safe integers, and a and b aren't both zero. */
export type HalfPlane = readonly [a: number, b: number, c: number];

export interface Intersection {
  kind: "empty" | "bounded" | "unbounded";
  /** The half-planes whose lines share a piece of positive length with the intersection; one of each set of equals. */
  edges: number[];
}

/**
 * A convex region as the half-planes that support it, counter-clockwise, or none if it is empty.
 *
 * Invariant: each turns left from the one before by less than a half turn, and their lines cross at a corner of the
 * region. Sides of length zero stay, so a segment or a point is a region like any other.
 */
export type Region = readonly HalfPlane[];

interface Side {
  plane: HalfPlane;
  previous: Side;
  next: Side;
}

/** No two lines cross beyond 2^107, so a region reaches this frame exactly when it is unbounded. */
const FAR = 2 ** 110;
const FRAME: Region = [
  [1, 0, FAR],
  [0, 1, FAR],
  [-1, 0, FAR],
  [0, -1, FAR],
];

/** The closed half-plane on the left of a directed line. */
export function leftOf([[x1, y1], [x2, y2]]: Segment): HalfPlane {
  return [y2 - y1, x1 - x2, x1 * y2 - x2 * y1];
}

const turn = (g: HalfPlane, h: HalfPlane): number => orient2d([0, 0], [g[0], g[1]], [h[0], h[1]]);

/** 1 when the corner from f to g lies inside h, 0 on its line, -1 outside: the determinant of all nine coefficients. */
const placeOfCorner = (f: HalfPlane, g: HalfPlane, h: HalfPlane): number => orient3d(g, f, h, [0, 0, 0]);

/** The region as a ring of linked sides. Returns one of them. */
function link(region: Region): Side {
  const sides = region.map((plane) => ({ plane }) as Side);
  sides.forEach((side, at) => {
    side.next = sides[(at + 1) % sides.length];
    side.next.previous = side;
  });
  return sides[0];
}

function unlink(first: Side): Region {
  const region = [first.plane];
  for (let side = first.next; side !== first; side = side.next) region.push(side.plane);
  return region;
}

/**
 * Cuts a ring by a half-plane, given the side that ends at the corner farthest out. The corners outside are
 * consecutive, and the sides between them go. Returns the side to go on from, or null if nothing is left.
 */
function cut(farthest: Side, plane: HalfPlane): Side | null {
  const endsOutside = (side: Side): boolean => placeOfCorner(side.plane, side.next.plane, plane) < 0;
  if (!endsOutside(farthest)) return farthest;
  let next = farthest.next;
  for (; endsOutside(next); next = next.next) {
    if (next === farthest) return null;
  }
  let previous = farthest;
  while (endsOutside(previous.previous)) previous = previous.previous;
  const side = { plane, previous, next };
  previous.next = side;
  next.previous = side;
  return side;
}

/**
 * Cuts one region by each side of another. Those come in order of direction, so the corner farthest out only moves
 * forwards, once round. A side is removed at most once, which makes the whole linear.
 */
function intersectRegions(region: Region, other: Region): Region {
  if (region.length === 0 || other.length === 0) return [];
  let side: Side | null = link(region);
  for (const plane of other) {
    while (turn(side.plane, plane) < 0 || turn(plane, side.next.plane) <= 0) side = side.next;
    side = cut(side, plane);
    if (!side) return [];
  }
  return unlink(side);
}

/** The intersection of one or more half-planes within the frame, by divide and conquer. O(n log n). */
export function regionOf(planes: readonly HalfPlane[]): Region {
  if (planes.length === 1) return intersectRegions(FRAME, planes);
  const middle = planes.length >> 1;
  return intersectRegions(regionOf(planes.slice(0, middle)), regionOf(planes.slice(middle)));
}

/** Where two lines that aren't parallel cross, rounded. For drawing: no decision rests on it. */
export function crossingOf([a, b, c]: HalfPlane, [d, e, f]: HalfPlane): Point {
  return [(c * e - b * f) / (a * e - b * d), (a * f - c * d) / (a * e - b * d)];
}

/** Classifies the intersection of one or more closed half-planes, and lists its edges counter-clockwise. */
export function intersectHalfPlanes(planes: readonly HalfPlane[]): Intersection {
  const region = regionOf(planes);
  if (region.length === 0) return { kind: "empty", edges: [] };
  const indexOf = new Map(planes.map((plane, index) => [plane, index]));
  const hasLength = (plane: HalfPlane, at: number): boolean =>
    placeOfCorner(region[(at + region.length - 1) % region.length], plane, region[(at + 1) % region.length]) > 0;
  return {
    kind: region.some((plane) => FRAME.includes(plane)) ? "unbounded" : "bounded",
    edges: region.filter(hasLength).flatMap((plane) => indexOf.get(plane) ?? []),
  };
}
