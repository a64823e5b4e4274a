// Families of point sets in space.
import type { Point3 } from "../../reference/library/types.ts";
import { compareXYZ, squaredLength } from "../../reference/space/vectors.ts";
import { convexPolygon } from "../convex.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";

export const point3 = (coordinate: (axis: number) => number): Point3 => [coordinate(0), coordinate(1), coordinate(2)];

/** Reads coordinates three at a time. */
export const triples = (...values: number[]): Point3[] =>
  times(values.length / 3, (index) => point3((axis) => values[3 * index + axis]));

export const pointInCube = (random: Random, limit = LIMIT): Point3 => point3(() => random.integer(-limit, limit));

export const inCube = (random: Random, n: number, limit = LIMIT): Point3[] =>
  times(n, () => pointInCube(random, limit));

export function inBall(random: Random, n: number, radius = LIMIT): Point3[] {
  const points: Point3[] = [];
  while (points.length < n) {
    const point = pointInCube(random, radius);
    if (squaredLength(point) <= radius * radius) points.push(point);
  }
  return points;
}

/** Evenly spread along a spiral and rounded, so that all are corners. In the order of x: a bad order to insert in. */
export function onSphere(random: Random, n: number, radius = LIMIT): Point3[] {
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  const phase = 2 * Math.PI * random.real();
  return times(n, (index) => {
    const x = (2 * (index + random.real())) / n - 1;
    const [ring, angle] = [Math.sqrt(1 - x * x), phase + index * goldenAngle];
    const unit = [x, ring * Math.cos(angle), ring * Math.sin(angle)];
    return point3((axis) => Math.round(radius * unit[axis]));
  });
}

/** On a grid so small that equal, collinear and coplanar points are the rule. */
export function onTinyGrid3(random: Random, n: number): Point3[] {
  const sides = times(3, () => random.integer(1, 3));
  return times(n, () => point3((axis) => random.integer(0, sides[axis])));
}

/** Every point of a cubic grid, in sorted order. */
export const fullGrid3 = (side: number, spacing = 1): Point3[] =>
  times(side ** 3, (index) => point3((axis) => spacing * (Math.floor(index / side ** (2 - axis)) % side)));

/** Small whole combinations of the directions: a line for one, a plane for two. With repeats. */
export function spannedBy(random: Random, n: number, directions: readonly Point3[]): Point3[] {
  const origin = pointInCube(random, 3);
  return times(n, () =>
    directions.reduce((point, direction) => {
      const steps = random.integer(-3, 3);
      return point3((axis) => point[axis] + steps * direction[axis]);
    }, origin),
  );
}

/** Two equal convex polygons, one above the other: two huge faces and a ring of rectangles. In the order of x. */
export const prism = (random: Random, n: number, limit = LIMIT): Point3[] =>
  convexPolygon(random, n / 2, limit)
    .flatMap(([x, y]) => triples(x, y, -limit, x, y, limit))
    .sort(compareXYZ);

/** Within a few units of the corners of the coordinate range. */
export const nearTheLimits3 = (random: Random, n: number): Point3[] =>
  times(n, () => point3(() => random.pick([-1, 1]) * (LIMIT - random.integer(0, 3))));

/** At most `offset` above or below a slanted plane across the whole range. */
export const nearlyCoplanar = (random: Random, n: number, offset = 1): Point3[] =>
  inCube(random, n, LIMIT / 2 - offset).map(([x, y]) => [x, y, x + y + random.integer(-offset, offset)]);

/**
 * Stretches points with small coordinates into a wafer across the whole range. The map keeps volumes, so each
 * orientation determinant stays small while its terms outgrow a double.
 */
export function asWafer(random: Random, points: readonly Point3[]): Point3[] {
  const reach = Math.max(1, ...points.flat().map(Math.abs));
  const stretch = Math.floor(LIMIT / (2 * reach)) - random.integer(2, 1000);
  return points.map(([i, j, k]) => {
    const [x, y] = [stretch * i + k, stretch * j + i];
    return [x, y, x + y + j];
  });
}

/** Every point with whole coordinates at this squared distance from the origin: many faces have four or more. */
export function latticeSphere(squaredRadius: number): Point3[] {
  const reach = Math.floor(Math.sqrt(squaredRadius));
  return fullGrid3(2 * reach + 1)
    .map((point) => point3((axis) => point[axis] - reach))
    .filter((point) => squaredLength(point) === squaredRadius);
}

/** A grid of n points, a power of two, lifted to a paraboloid: all are corners, and each square is a face. */
export function liftedGrid(n: number): Point3[] {
  const rows = 2 ** Math.floor(Math.log2(n) / 2);
  return times(n, (index) => {
    const [x, y] = [Math.floor(index / rows) - n / rows / 2, (index % rows) - rows / 2];
    return [x, y, x * x + y * y];
  });
}

/** The corners of a cube that fills the range, and points on its edges and faces in equal shares. Shuffled. */
export function onCube(random: Random, n: number): Point3[] {
  const corners = fullGrid3(2, 2 * LIMIT).map((corner) => point3((axis) => corner[axis] - LIMIT));
  const others = times(n - corners.length, (index) => {
    const [corner, inner, chosen] = [random.pick(corners), pointInCube(random), random.integer(0, 2)];
    const onEdge = index % 2 === 0;
    return point3((axis) => ((axis === chosen) === onEdge ? inner[axis] : corner[axis]));
  });
  return random.shuffle([...corners, ...others]);
}
