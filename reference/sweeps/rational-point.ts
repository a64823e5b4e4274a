// Crossings of integer segments, kept exactly. Coordinates are at most 10^7 in absolute value.
//
// A crossing's numerators need 74 bits, hence BigInt. Doubles settle most questions much faster, so each predicate
// asks them first, and believes them only when the result is beyond their worst possible error.
import type { Point, Segment } from "../library/types.ts";
import { cross } from "../plane.ts";

export interface RationalPoint {
  /** The point in doubles: three roundings, so less than 4·10^-9 off in each coordinate. */
  near: Point;
  /** The point is (x / w, y / w) with w > 0. Without this, `near` is the point itself, and has integer coordinates. */
  exact?: Fraction;
}

type Fraction = readonly [x: bigint, y: bigint, w: bigint];

/** More than the error of a difference of two coordinates of `near`. */
const COORDINATE_ERROR = 1e-8;
/** More than the error of a cross product with `near`: 2 · 2·10^7 · 6·10^-9, and three roundings of at most 1/16. */
const CROSS_ERROR = 1;

const fractionOf = ({ near, exact }: RationalPoint): Fraction => exact ?? [BigInt(near[0]), BigInt(near[1]), 1n];

/** By y, then by x. */
export function compareRational(p: RationalPoint, q: RationalPoint): number {
  const rise = p.near[1] - q.near[1];
  if (Math.abs(rise) > COORDINATE_ERROR) return rise;
  if (!p.exact && !q.exact) return p.near[0] - q.near[0];
  const [[px, py, pw], [qx, qy, qw]] = [fractionOf(p), fractionOf(q)];
  return Number(py * qw - qy * pw || px * qw - qx * pw);
}

/** Positive when the point lies to the left of the directed segment's line, negative to its right, zero on it. */
export function sideOf([a, b]: Segment, { near, exact }: RationalPoint): number {
  const estimate = cross(a, b, near);
  if (!exact || Math.abs(estimate) > CROSS_ERROR) return estimate;
  const [x, y, w] = exact;
  return Number(BigInt(b[0] - a[0]) * (y - BigInt(a[1]) * w) - BigInt(b[1] - a[1]) * (x - BigInt(a[0]) * w));
}

/** Where two segments cross, if they do so at a single point that is an end of neither. */
export function crossingOf([a, b]: Segment, [c, d]: Segment): RationalPoint | undefined {
  const [fromA, fromB] = [cross(c, d, a), cross(c, d, b)];
  if (fromA * fromB >= 0 || cross(a, b, c) * cross(a, b, d) >= 0) return undefined;
  // The crossing divides ab in the ratio of the distances of a and b from the other line.
  const [weightA, weightB] = [BigInt(Math.abs(fromB)), BigInt(Math.abs(fromA))];
  const [x, y] = [0, 1].map((axis) => weightA * BigInt(a[axis]) + weightB * BigInt(b[axis]));
  const w = weightA + weightB;
  return { near: [Number(x) / Number(w), Number(y) / Number(w)], exact: [x, y, w] };
}
