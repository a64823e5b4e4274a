// Segments with few meetings, which defeat methods that are fast on short, scattered ones.
import type { Point, Segment } from "../../reference/library/types.ts";
import { nearlyParallel } from "../hostile/near-ties.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { jumble } from "./segments.ts";

/** n / 2 narrow crosses that point away from the origin. However the plane is turned, a sweep line cuts many at once. */
export function sunburst(random: Random, n: number): Segment[] {
  const end = (lane: number, radius: number): Point => {
    const angle = (2 * Math.PI * lane) / n;
    return [Math.round(radius * Math.cos(angle)) + 0, Math.round(radius * Math.sin(angle)) + 0];
  };
  return jumble(
    random,
    times(n, (at) => [end(at, random.integer(1e6, 2e6)), end(at ^ 1, random.integer(9e6, LIMIT))]),
  );
}

/** `make` fills the square from 1 to `LIMIT`. Half of the result is mirrored, so that neither axis is the easy one. */
function alongBothAxes(random: Random, make: () => Segment[]): Segment[] {
  const mirror = ([x, y]: Point): Point => [-y, -x];
  return jumble(random, [...make(), ...make().map(([a, b]): Segment => [mirror(a), mirror(b)])]);
}

/** Long horizontal and vertical segments side by side, each crossed by one short segment. */
export function barbedWires(random: Random, n: number): Segment[] {
  const step = Math.floor((4 * LIMIT) / n);
  const wire = (at: number): Segment[] => {
    const [x, y] = [random.integer(2e6, 8e6), step * at + 2];
    return [
      [
        [random.integer(1, 1e6), y],
        [random.integer(9e6, LIMIT), y],
      ],
      [
        [x, y - 1],
        [x, y + 1],
      ],
    ];
  };
  return alongBothAxes(random, () => times(n / 4, wire).flat());
}

/** Short segments on one horizontal and one vertical line, each overlapping the next. They fill little of the range. */
export function overlappingDashes(random: Random, n: number): Segment[] {
  const dash = (at: number): Segment => [
    [4 * at + 1, LIMIT],
    [4 * at + 5 + random.integer(0, 3), LIMIT],
  ];
  return alongBothAxes(random, () => times(n / 2, dash));
}

/** A segment across the range, and two that end as near to it as integers allow. One of them crosses it. */
export function nearMiss(random: Random): Segment[] {
  const [[x, y], [u, v]] = nearlyParallel(random, 2 * LIMIT - 2);
  const place = (across: number, up: number): Point => [across + 1 - LIMIT, up + 1 - LIMIT];
  return jumble(random, [
    [place(0, 0), place(x, y)],
    [place(u, v), place(u, v + 1)],
    [place(x - u, y - v), place(x - u, y - v + 1)],
  ]);
}
