// Points, planes and spheres to invert.
import type { Shape } from "../../reference/space/inversion.ts";
import { squaredLength } from "../../reference/space/vectors.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { pointInCube } from "./points.ts";

export const anyPoint = (random: Random, limit = LIMIT): Shape => ({ kind: "point", at: pointInCube(random, limit) });

export function anyPlane(random: Random, limit = LIMIT, offset = random.integer(-limit, limit)): Shape {
  const normal = pointInCube(random, limit);
  return { kind: "plane", normal: squaredLength(normal) > 0 ? normal : [0, 0, 1], offset };
}

export const anySphere = (random: Random, limit = LIMIT): Shape => ({
  kind: "sphere",
  centre: pointInCube(random, limit),
  radius: random.integer(1, limit),
});

/** Its centre is a quaternion's rotation of the x axis, scaled by the quaternion's norm, which is the radius. */
export function sphereThroughOrigin(random: Random, limit = LIMIT): Shape {
  const reach = Math.max(1, Math.floor(Math.sqrt(limit) / 2));
  const a = random.integer(1, reach);
  const [b, c, d] = times(3, () => random.integer(-reach, reach));
  return {
    kind: "sphere",
    centre: [a * a + b * b - c * c - d * d, 2 * (b * c + a * d), 2 * (b * d - a * c)],
    radius: a * a + b * b + c * c + d * d,
  };
}

/** A huge sphere for which |centre|² - radius² is 1 or -1: it misses the origin by about 10^-7. */
export function sphereGrazingOrigin(random: Random): Shape {
  const k = random.integer(1000, 2000);
  const [x, y] = [2 * k * k, 2 * k];
  return { kind: "sphere", centre: random.chance(0.5) ? [x, -y, 0] : [1, x + 1, 0], radius: x + 1 };
}

const FAMILIES = [
  anyPoint,
  anyPlane,
  (random: Random, limit: number): Shape => anyPlane(random, limit, 0),
  anySphere,
  sphereThroughOrigin,
];

export const mixedShapes = (random: Random, n: number, limit = LIMIT): Shape[] =>
  times(n, () => random.pick(FAMILIES)(random, limit));
