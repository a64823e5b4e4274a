// The nudges of the statements' boundary rules, with a real δ in BigInts.
import type { Point } from "../../reference/library/types.ts";

export type BigPoint = readonly [bigint, bigint];

/** 1 / δ. Slopes stay under 2 · 10^7, and an edge that misses a point passes it by more than 1 / (3 · 10^7). */
const STEPS = 10n ** 18n;

/** In units of δ². */
export const scaled = ([x, y]: Point): BigPoint => [BigInt(x) * STEPS * STEPS, BigInt(y) * STEPS * STEPS];

/** (x + δ², y - δ), scaled. */
export function nudgedDown(q: Point): BigPoint {
  const [x, y] = scaled(q);
  return [x + 1n, y - STEPS];
}

/** (x + δ, y + δ²), scaled. */
export function nudgedRight(q: Point): BigPoint {
  const [x, y] = scaled(q);
  return [x + STEPS, y + 1n];
}

/** How far below q an edge passes, as a fraction with a positive denominator, if a ray down from q hits it. */
export function dropTo([x, y]: BigPoint, from: Point, to: Point): readonly [bigint, bigint] | undefined {
  const [[ax, ay], [bx, by]] = (from[0] < to[0] ? [from, to] : [to, from]).map(scaled);
  if (x < ax || x > bx) return undefined;
  const drop = (y - ay) * (bx - ax) - (by - ay) * (x - ax);
  return drop > 0n ? [drop, bx - ax] : undefined;
}

/** Whether a ray down from q crosses a closed path an odd number of times. */
export function encloses(corners: readonly Point[], q: BigPoint): boolean {
  return corners.filter((corner, at) => dropTo(q, corner, corners[(at + 1) % corners.length])).length % 2 === 1;
}
