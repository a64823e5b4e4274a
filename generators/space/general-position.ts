// Point sets in space of which no four are coplanar, under every seed.
import type { Ladder } from "../../checkers/kit/definition.ts";
import { coplanarWith } from "../../checkers/space/position.ts";
import type { Point3 } from "../../reference/library/types.ts";
import { collinear, compareXYZ, squaredLength } from "../../reference/space/vectors.ts";
import { inOrder } from "../hostile/orders.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import {
  asWafer,
  fullGrid3,
  inBall,
  nearlyCoplanar,
  nearTheLimits3,
  onSphere,
  point3,
  pointInCube,
  triples,
} from "./points.ts";

type Input = { points: Point3[] };

const PRIME = 16411;

/** The most points, as a power of two, that `scatter` moves by less than PRIME. */
export const MOST_ON_SPHERE = 2 ** 14;

/** A prime that is at least n. */
function primeFor(n: number): number {
  const prime = [PRIME, 32771, 65537, 131101, 262147].find((candidate) => candidate >= n);
  if (prime === undefined) throw new Error(`${n} points are too many to put into general position.`);
  return prime;
}

/** Leaves room for `scatter` to move n points. */
export const radiusFor = (n: number): number => LIMIT - primeFor(n);

/** Leaves room for `scatter` to move up to PRIME points. */
export const RADIUS = LIMIT - PRIME;

/**
 * Moves each point to the nearest that equals (t, t², t³) modulo a prime, for a t of its own. Modulo
 * that prime the determinant of any four is then a product of differences of their t's, which is never zero.
 */
export function scatter(random: Random, points: readonly Point3[]): Point3[] {
  const prime = primeFor(points.length);
  const parameters = random.shuffle(times(prime, (t) => t));
  return points.map((point, index) => {
    const t = parameters[index];
    const residues = [t, (t * t) % prime, (((t * t) % prime) * t) % prime];
    return point3((axis) => residues[axis] + prime * Math.round((point[axis] - residues[axis]) / prime));
  });
}

/** Scattering would push many points inside the hull. Steps of PRIME keep the residues, and lead back to the sphere. */
function scatteredOnSphere(random: Random, n: number): Point3[] {
  if (n > PRIME) throw new Error(`${n} points in general position don't fit on the sphere.`);
  const steps = fullGrid3(3, PRIME);
  const miss = (point: Point3): number => Math.abs(squaredLength(point) - RADIUS ** 2);
  return scatter(random, onSphere(random, n, RADIUS)).map(([x, y, z]) =>
    steps
      .map(([dx, dy, dz]): Point3 => [x + dx - PRIME, y + dy - PRIME, z + dz - PRIME])
      .reduce((best, point) => (miss(point) < miss(best) ? point : best)),
  );
}

/** Scattering turns the copies of one point into a cube as wide as the prime. */
function clusterAndTwoFar(random: Random, n: number): Point3[] {
  const far = radiusFor(n);
  const copies = times(n - 2, (): Point3 => [1e6, 3e6, -2e6]);
  return random.shuffle(scatter(random, [...copies, ...triples(-far, -far, -far, far, far, far)]));
}

/** Draws candidates until n of them are kept, passing over each that is coplanar with three kept ones. */
export function sift(n: number, candidate: (attempt: number) => Point3, start: readonly Point3[] = []): Point3[] {
  const points = [...start];
  for (let attempt = 0; points.length < n; attempt++) {
    const point = candidate(attempt);
    if (points.some((other) => compareXYZ(other, point) === 0)) continue;
    if (points.length === 2 && collinear(points[0], points[1], point)) continue;
    if (!coplanarWith(points, point)) points.push(point);
  }
  return points;
}

/** On a grid that grows only when it seems full, so that equal coordinates and vertical faces are the rule. */
const onTightGrid = (random: Random, n: number): Point3[] =>
  sift(n, (attempt) => pointInCube(random, 1 + Math.floor(attempt / 25)));

/** Points of the curve (t, t², t³): all are corners, and the two ends are neighbours of all the others. */
const momentCurve = (n: number): Point3[] => times(n, (i) => i - n / 2).map((t) => [t, t * t, t * t * t]);

/** A small cluster right beside the middle of a wide one, which hides all of it but a corner or an edge. */
function hiddenHalf(random: Random, side: number): Point3[] {
  const wall = sift(8, () => point3((axis) => random.integer(-1, 1) * (axis ? 9000 : 0) + random.integer(-50, 50)));
  const spike = (): Point3 => point3((axis) => (axis ? random.integer(-9, 9) : random.integer(60, 5000)));
  return sift(16, spike, wall).map(([x, y, z]) => [side * x, y, z]);
}

const shuffled =
  (make: (random: Random) => Point3[]) =>
  (random: Random): Input => ({ points: random.shuffle(make(random)) });

/** The small and degenerate tests of the problems whose faces are triangles. */
export const generalPositionTests = {
  small: {
    "tight-grid": (random: Random, size: number): Input => ({ points: onTightGrid(random, Math.max(4, size)) }),
    scattered: (random: Random, size: number): Input => ({ points: sift(size + 7, () => pointInCube(random, 40)) }),
    wafer: (random: Random, size: number): Input => ({ points: asWafer(random, onTightGrid(random, size + 3)) }),
    needle: (random: Random, size: number): Input => ({
      points: sift(size + 7, () => point3((axis) => random.integer(0, axis === 0 ? 500 : 12))),
    }),
  },
  degenerate: {
    tetrahedron: shuffled((random) => sift(4, () => pointInCube(random))),
    "vertical-faces": shuffled(() => triples(0, 0, 0, 0, 1, 5, 0, 4, 1, 6, 1, 2, 6, 1, 9)),
    "equal-x": shuffled((random) =>
      sift(30, (attempt) => point3((axis) => (axis ? random.integer(-999, 999) : Math.floor(attempt / 3)))),
    ),
    "vertical-edge": shuffled((random) => {
      const beside = (): Point3 => point3((axis) => random.integer(axis ? -99 : 1, 99));
      return sift(20, beside, triples(0, 0, -9, 0, 0, 9));
    }),
    "moment-curve": shuffled(() => momentCurve(48)),
    "hidden-left-half": shuffled((random) => hiddenHalf(random, -1)),
    "hidden-right-half": shuffled((random) => hiddenHalf(random, 1)),
    "extreme-coordinates": shuffled((random) => sift(12, () => nearTheLimits3(random, 1)[0])),
    "nearly-coplanar": shuffled((random) => sift(40, () => nearlyCoplanar(random, 1, 20)[0])),
    wafer: shuffled((random) => asWafer(random, onTightGrid(random, 20))),
    "all-corners": shuffled((random) => scatteredOnSphere(random, 80)),
  },
};

/** The ladders of those problems, without their sizes. */
export const generalPositionLadders = {
  sphere: {
    description: "points spread over a sphere, roughly in the order of x",
    hostile: ["order"],
    largest: MOST_ON_SPHERE,
    generate: (random: Random, n: number): Input => ({ points: scatteredOnSphere(random, n) }),
  },
  ball: {
    description: "points spread through a ball",
    generate: (random: Random, n: number): Input => ({ points: scatter(random, inBall(random, n, radiusFor(n))) }),
  },
  "shuffled-sphere": {
    description: "points spread over a sphere, in random order",
    largest: MOST_ON_SPHERE,
    generate: (random: Random, n: number): Input => ({ points: random.shuffle(scatteredOnSphere(random, n)) }),
  },
  "up-and-down": {
    description: "points spread over a sphere, where x rises and then falls",
    hostile: ["order"],
    largest: MOST_ON_SPHERE,
    generate: (random: Random, n: number): Input => ({ points: inOrder("up-and-down", scatteredOnSphere(random, n)) }),
  },
  cluster: {
    description: "a tight cluster of points with two far ones",
    hostile: ["spread"],
    generate: (random: Random, n: number): Input => ({ points: clusterAndTwoFar(random, n) }),
  },
} satisfies Record<string, Omit<Ladder<Input>, "sizes">>;
