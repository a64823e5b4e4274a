// Families of distinct sites that defeat methods which are fast on scattered ones.
import type { Point } from "../../reference/library/types.ts";
import { compareAngles } from "../../reference/plane.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { listed, scattered, wheel } from "./sites.ts";

/** The most sites, as a power of two, of a `wheel` whose hub borders all the others. */
export const LARGEST_WHEEL = 2 ** 13;

/** The most sites, as a power of two, of a `halfParabola`. */
export const LARGEST_PARABOLA = 2 ** 12;

/** Half the side of the square that `cluster` fills. It is wide enough for ties to be rare. */
export const CLUSTER_RADIUS = LIMIT >> 9;

/** Four sites near the corners of the range, which come first, and a tight cluster between them. */
export function cluster(random: Random, n: number): Point[] {
  const far = (sign: number): number => sign * (LIMIT - random.integer(0, LIMIT >> 4));
  const corners = listed("-1,-1 1,-1 1,1 -1,1").map(([x, y]): Point => [far(x), far(y)]);
  const inner = scattered(random, n - corners.length, CLUSTER_RADIUS);
  return [...corners, ...inner.map(([x, y]): Point => [x + LIMIT / 5, y + LIMIT / 8])];
}

/**
 * Sites on the four arms of a plus sign, shuffled. Inserted in order along either axis, each site of the last arm takes
 * most of two other arms over from the site before it. A walk from one site to another passes a share of them all.
 */
export function plusSign(random: Random, n: number): Point[] {
  const step = Math.floor(LIMIT / (Math.ceil(n / 4) + 1));
  if (step < 2) throw new Error(`${n} sites don't fit on a plus sign.`);
  const arms = listed("1,0 0,1 -1,0 0,-1");
  const sites = times(n, (index): Point => {
    const [dx, dy] = arms[index % 4];
    const reach = step * (1 + (index >> 2)) + random.integer(0, step >> 1);
    return [dx * reach, dy * reach];
  });
  return random.shuffle(sites);
}

/** The sites of a wheel round the origin, without its hub, counter-clockwise. */
export const rimInOrder = (random: Random, count: number): Point[] =>
  wheel(random, count + 1)
    .slice(1)
    .sort(compareAngles);
