// Scenes that are the worst case of methods which count on evenly spread, distinct points in random order.
import { clustersAtManyScales } from "../hostile/spreads.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { anywhere, boxOf, type Family, grazing } from "./scenes.ts";

const inRange = (value: number): number => Math.max(-LIMIT, Math.min(LIMIT, value));

/** Flat at `level` on one axis, and past the middle half of the range on the others. */
function sheet(random: Random, d: number, flatAxis: number, level: number): number[] {
  const far = (): number => random.integer(LIMIT / 2, LIMIT);
  return boxOf(d, (axis) => (axis === flatAxis ? [level, level] : [-far(), far()]));
}

/** The family's coordinates, dealt out again so that the points rise on every axis at once, in that order. */
export const rising =
  (family: Family): Family =>
  (random, d, n, calls) => {
    const { points, boxes } = family(random, d, n, calls);
    const columns = times(d, (axis) => points.map((point) => point[axis]).sort((a, b) => a - b));
    return { points: times(n, (i) => columns.map((column) => column[i])), boxes };
  };

/**
 * For each axis, points lie on four parallel lines or planes two units apart, and flat boxes run between those. Such a
 * box meets every cell of a quadtree, and of a tree that always cuts the longest side. For d of 2 or more.
 */
export const rails: Family = (random, d, n, calls) => {
  const middles = times(d, () => random.integer(LIMIT / 8, LIMIT / 4));
  const points = anywhere(random, d, n, 0).points.map((point, i) =>
    point.with(i % d, middles[i % d] + random.pick([-3, -1, 1, 3])),
  );
  const boxes = times(calls, (call) => sheet(random, d, call % d, middles[call % d] + random.pick([-2, 0, 2])));
  return { points: random.shuffle(points), boxes };
};

/** All but an eighth of the points are copies of three, and flat boxes miss those by a few units. */
export const copies: Family = (random, d, n, calls) => {
  const repeated = times(3, (kind) => times(d, () => ((kind - 1) * LIMIT) / 4 + random.integer(0, LIMIT / 64)));
  const points = anywhere(random, d, n, 0).points.map((point, i) => (i % 8 === 0 ? point : [...repeated[i % 3]]));
  const boxes = times(calls, (call) => {
    const miss = random.pick([-1, 1]) * random.integer(1, 4);
    return sheet(random, d, call % d, random.pick(repeated)[call % d] + miss);
  });
  return { points: random.shuffle(points), boxes };
};

/** Clusters at many scales, and tiny cubes around their points. */
export const cubesInClusters: Family = (random, d, n, calls) => {
  const points = clustersAtManyScales<number[]>(random, n, { dimension: d });
  const boxes = times(calls, () => {
    const centre = random.pick(points);
    return boxOf(d, (axis) => [inRange(centre[axis] - 1), inRange(centre[axis] + 1)]);
  });
  return { points, boxes };
};

/** Clusters at many scales, and boxes whose sides run through them. */
export const boxesInClusters: Family = (random, d, n, calls) =>
  grazing(random, clustersAtManyScales<number[]>(random, n, { dimension: d }), calls);
