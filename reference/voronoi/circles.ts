// The circle through three integer points, and the exact order of such circles' highest points.
import type { Point } from "../library/types.ts";

/** The centre is (x / scale, y / scale) and the radius √radicand / scale, with scale > 0. */
export interface Circle {
  x: bigint;
  y: bigint;
  radicand: bigint;
  scale: bigint;
}

/** The height (y + √radicand) / scale. It lies between `low` and `high`, which settle nearly every comparison. */
export interface Height {
  exact: Omit<Circle, "x">;
  low: number;
  high: number;
}

/** The points must turn left, and differ by at most 9 · 10^7 so that squared distances are exact in doubles. */
export function circleThrough(a: Point, b: Point, c: Point): Circle {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const [uu, vv] = [BigInt(ux * ux + uy * uy), BigInt(vx * vx + vy * vy)];
  const scale = 2n * BigInt(ux * vy - uy * vx);
  const dx = uu * BigInt(vy) - vv * BigInt(uy);
  const dy = vv * BigInt(ux) - uu * BigInt(vx);
  return { x: BigInt(a[0]) * scale + dx, y: BigInt(a[1]) * scale + dy, radicand: dx * dx + dy * dy, scale };
}

/** Rounded to doubles. */
export const centreOf = ({ x, y, scale }: Circle): Point => [Number(x) / Number(scale), Number(y) / Number(scale)];

export const heightOf = (y: number): Height => ({ exact: { y: BigInt(y), radicand: 0n, scale: 1n }, low: y, high: y });

export function topOf(circle: Circle): Height {
  const scale = Number(circle.scale);
  const [centre, radius] = [Number(circle.y) / scale, Math.sqrt(Number(circle.radicand)) / scale];
  // Each term has been through at most six roundings of 2^-53 by the time it is in a bound.
  const error = (Math.abs(centre) + radius) * 2 ** -49;
  return { exact: circle, low: centre + radius - error, high: centre + radius + error };
}

const sign = (value: bigint): number => (value > 0n ? 1 : value < 0n ? -1 : 0);

/** The sign of a + √p - √q. */
function signWithRoots(a: bigint, p: bigint, q: bigint): number {
  if (a < 0n) return -signWithRoots(-a, q, p);
  // Both a + √p and √q are non-negative, so compare their squares: 2a√p against q - a² - p.
  const rest = q - a * a - p;
  return rest < 0n ? 1 : sign(4n * a * a * p - rest * rest);
}

/** Negative when the first is lower. Exact. */
export function compareHeights(first: Height, second: Height): number {
  if (first.high < second.low) return -1;
  if (first.low > second.high) return 1;
  const [a, b] = [first.exact, second.exact];
  return signWithRoots(a.y * b.scale - b.y * a.scale, a.radicand * b.scale * b.scale, b.radicand * a.scale * a.scale);
}
