// Families of non-vertical planes, and of the half-spaces above and below them.

import type { Plane } from "../../reference/space/envelope.ts";
import { type HalfSpace, signOf } from "../../reference/space/half-spaces.ts";
import { compareXYZ } from "../../reference/space/vectors.ts";
import { convexPolygon } from "../convex.ts";
import { clusterAndFarPoints } from "../hostile/spreads.ts";
import { inDisc, LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";

/** The planes of `tangentPlanes` touch their paraboloid within this distance of its axis. */
const TOUCHING_RADIUS = 2000;

/** The plane that touches z = x² + y² above (u, v). */
export const tangentAt = ([u, v]: readonly number[]): Plane => [2 * u, 2 * v, -u * u - v * v];

/** Each carries a face of the upper envelope. In the order of a: a bad order to insert in. */
export const tangentPlanes = (random: Random, n: number): Plane[] =>
  inDisc(random, n, TOUCHING_RADIUS).map(tangentAt).sort(compareXYZ);

/** Each carries a face of the upper envelope, and all faces but the outer ones are crowded into one spot. Shuffled. */
export const crowdedPlanes = (random: Random, n: number): Plane[] =>
  clusterAndFarPoints(random, n, { limit: TOUCHING_RADIUS }).map(tangentAt);

/** A quarter touch the paraboloid. The rest are copies of three of those, of which half are moved down. Shuffled. */
export function mostlyParallel(random: Random, n: number): Plane[] {
  const touching = random.shuffle(tangentPlanes(random, n / 4));
  const copies = times(n - touching.length, (index): Plane => {
    const [a, b, c] = touching[index % 3];
    return [a, b, index % 2 === 0 ? c : c - random.integer(1, TOUCHING_RADIUS ** 2)];
  });
  return random.shuffle([...touching, ...copies]);
}

/** All meet in the point (0, 0, c), and each carries a face of both envelopes. In order round that point. */
export const cone = (random: Random, n: number, c: number): Plane[] =>
  convexPolygon(random, n).map(([a, b]) => [a, b, c]);

/**
 * The same arrangement of planes with small coefficients, after a map of space that keeps "above". The planes become
 * steep and nearly parallel, and their corners move out to 10^12 and beyond.
 */
export function skewed(random: Random, planes: readonly Plane[]): Plane[] {
  const reach = Math.max(1, ...planes.flat().map(Math.abs));
  const m = Math.floor(LIMIT / (3 * reach)) - random.integer(1, 1000);
  const [s, t] = times(2, () => random.integer(-m, m));
  return planes.map(([a, b, c]) => [m * a + (m - 1) * b, (m + 1) * a + m * b, m * c + s * a + t * b]);
}

export const above = (planes: readonly Plane[]): HalfSpace[] => planes.map((plane) => ({ plane, side: "above" }));

export const below = (planes: readonly Plane[]): HalfSpace[] => planes.map((plane) => ({ plane, side: "below" }));

export function skewedHalfSpaces(random: Random, halfSpaces: readonly HalfSpace[]): HalfSpace[] {
  const planes = halfSpaces.map(({ plane }) => plane);
  return skewed(random, planes).map((plane, index) => ({ plane, side: halfSpaces[index].side }));
}

/** With small slopes. Each holds the origin with `least` to `most` units to spare, and misses it if that is negative. */
export function roundOrigin(random: Random, n: number, least: number, most: number): HalfSpace[] {
  const steepest = random.integer(1, 2);
  return times(n, () => {
    const side = random.pick(["above", "below"] as const);
    const [a, b] = times(2, () => random.integer(-steepest, steepest));
    return { plane: [a, b, -signOf(side) * random.integer(least, most)], side };
  });
}

/** A bowl under a dome, each of n / 2 tangent planes. Nearly all carry a face. */
export function lens(random: Random, n: number): HalfSpace[] {
  const depth = TOUCHING_RADIUS ** 2;
  const bowl = (): Plane[] => tangentPlanes(random, n / 2).map(([a, b, c]) => [a, b, c - depth]);
  return [...above(bowl()), ...below(bowl().map(([a, b, c]) => [-a, -b, -c]))];
}

/** Two cones that point away from each other, with their tips `gap` apart. */
export const spindle = (random: Random, n: number, gap: number): HalfSpace[] => [
  ...above(cone(random, n / 2, 0)),
  ...below(cone(random, n / 2, gap)),
];
