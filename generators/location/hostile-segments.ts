// Segments that are the worst case of methods which count on an even spread, low degrees or a random order.
import type { Point, Segment } from "../../reference/library/types.ts";
import { nearlyParallel } from "../hostile/near-ties.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { mesh, ring, segmentsOf } from "../sweeps/plane-graphs.ts";

/**
 * Long slanted segments, each above the one before and shorter at both ends. Their order by height, by length and by
 * either end is the same, so neither a search DAG nor a sweep's search tree stays shallow by luck.
 */
export function pyramid(random: Random, n: number, reach = LIMIT): Segment[] {
  const step = Math.floor(reach / (2 * n));
  if (step < 2) throw new Error(`${n} layers don't fit within ${reach}.`);
  return times(n, (at) => {
    const end = (side: number): Point => {
      const half = side * ((n - at) * step - random.integer(0, step - 1));
      return [2 * half, half + (2 * at - n) * step];
    };
    return [end(-1), end(1)];
  });
}

/** Two hubs, each joined to the same n / 2 points of one vertical line between them. Listed from the lowest up. */
export function twoFans(random: Random, n: number): Segment[] {
  const gap = Math.floor((2 * LIMIT) / Math.ceil(n / 2));
  if (gap < 1) throw new Error(`${n} spokes don't fit.`);
  const hubs = [-LIMIT, LIMIT].map((x): Point => [x, random.integer(-LIMIT / 8, LIMIT / 8)]);
  const tips = times(Math.ceil(n / 2), (at): Point => [0, at * gap + random.integer(0, gap - 1) - LIMIT]);
  return times(n, (at) => [hubs[at % 2], tips[at >> 1]]);
}

/** The spacing and the jitter of a mesh that is a speck in the coordinate range, but has room for points in its faces. */
export const TIGHT = [40, 18] as const;

/** Random edges of a tiny mesh. */
export function tightMeshEdges(random: Random, n: number): Segment[] {
  const shift = random.integer(LIMIT / 8, LIMIT / 4);
  const moved = ([x, y]: Point): Point => [x + shift, y + shift];
  return segmentsOf(mesh(random, Math.ceil(n / 2) + 8, 1, ...TIGHT))
    .slice(0, n)
    .map(([a, b]) => [moved(a), moved(b)]);
}

/** The segments, and then two along the bottom and the top of the range, which make the bounding box huge. */
export const withFarSegments = (segments: readonly Segment[]): Segment[] => [
  ...segments,
  ...[-LIMIT, LIMIT].map(
    (y): Segment => [
      [-LIMIT, y],
      [LIMIT, y],
    ],
  ),
];

/**
 * Parallelograms of area 1 with a diagonal, whose left corners share an x, and a stick that starts one unit to the right
 * of those. In the slab between, the heights of the edges from one corner are equal as doubles.
 */
export function needles(random: Random): Segment[] {
  const [u, v] = nearlyParallel(random, LIMIT / 2);
  const x = -LIMIT / 2;
  const needle = (y: number): Segment[] => {
    const corners: Point[] = [
      [x, y],
      [x + u[0], y + u[1]],
      [x + u[0] + v[0], y + u[1] + v[1]],
      [x + v[0], y + v[1]],
    ];
    return [...ring(corners), [corners[0], corners[2]]];
  };
  const stick: Segment = [
    [x + 1, -LIMIT],
    [x + 2, -LIMIT],
  ];
  return [stick, ...times(6, (at) => needle(((at - 8) * LIMIT) / 10)).flat()];
}
