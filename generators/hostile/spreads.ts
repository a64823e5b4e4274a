// Uneven spreads of points, in any dimension. They defeat buckets, grids, quadtrees and interpolation, which count on
// points that fill their bounding box evenly. The points are distinct and shuffled.
import { LIMIT } from "../points.ts";
import type { Random } from "../random.ts";

export interface Space {
  /** The default is 2. */
  dimension?: number;
  /** The greatest absolute value of a coordinate. */
  limit?: number;
}

/** Draws until there are n distinct points. */
function distinctPoints<P extends readonly number[]>(
  random: Random,
  n: number,
  draw: (index: number) => number[],
): P[] {
  const points = new Map<string, number[]>();
  for (let tries = 0; points.size < n; tries++) {
    if (tries > 50 * n + 100) throw new Error(`${n} distinct points don't fit.`);
    const point = draw(points.size);
    points.set(point.join(), point);
  }
  return random.shuffle([...points.values()]) as unknown as P[];
}

/** Half the side of a cube with room for `n` points and about `cells` empty places for each. */
const radiusFor = (n: number, dimension: number, cells: number): number =>
  Math.ceil((cells * n) ** (1 / dimension) / 2);

/** All but two points lie in one tight cluster. Those two stretch the bounding box to the whole range. */
export function clusterAndFarPoints<P extends readonly number[] = [number, number]>(
  random: Random,
  n: number,
  { dimension = 2, limit = LIMIT }: Space = {},
): P[] {
  const radius = Math.min(limit >> 2, radiusFor(n, dimension, 4));
  const centre = Array.from({ length: dimension }, () => random.integer(limit >> 3, limit >> 2));
  return distinctPoints(random, n, (index) =>
    centre.map((middle) =>
      index < 2 ? (2 * index - 1) * (limit - random.integer(0, limit >> 4)) : middle + random.integer(-radius, radius),
    ),
  );
}

/** How many clusters `clustersAtManyScales` makes. It is the same at every size, so that the family is too. */
const SCALES = 8;

/** Equally many points in each of several nested cubes, whose sides grow by one factor up to the whole range. */
export function clustersAtManyScales<P extends readonly number[] = [number, number]>(
  random: Random,
  n: number,
  { dimension = 2, limit = LIMIT }: Space = {},
): P[] {
  const least = Math.min(limit, radiusFor(n, dimension, 1));
  // The cubes share a corner of the range, where no cut through the middle separates them.
  return distinctPoints(random, n, (index) => {
    const side = Math.floor(2 * least * (limit / least) ** ((index % SCALES) / (SCALES - 1)));
    return Array.from({ length: dimension }, () => random.integer(0, Math.min(side, 2 * limit)) - limit);
  });
}

/**
 * A long and very thin slab. `thin` names the axis across it; with "diagonal" it runs along the range's diagonal, so that
 * its bounding box is nearly empty.
 */
export function veryFlat<P extends readonly number[] = [number, number]>(
  random: Random,
  n: number,
  thin: number | "diagonal",
  { dimension = 2, limit = LIMIT }: Space = {},
): P[] {
  const width = 4;
  return distinctPoints(random, n, () => {
    const along = random.integer(width - limit, limit - width);
    return Array.from({ length: dimension }, (_, axis) => {
      if (thin === "diagonal") return along + random.integer(-width, width);
      return axis === thin ? random.integer(-width, width) : random.integer(-limit, limit);
    });
  });
}
