// Points to locate.
import type { Point, Segment } from "../../reference/library/types.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";

const inRange = (value: number): number => Math.max(-LIMIT, Math.min(LIMIT, Math.round(value)));

/** Endpoints, points on edges and on their lines, points level with an endpoint, and points one unit from those. */
export function awkwardPoints(random: Random, segments: readonly Segment[], count: number): Point[] {
  const anyEnd = (): Point => random.pick(random.pick(segments));
  const onLine = (share: number): Point => {
    const [a, b] = random.pick(segments);
    return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
  };
  const kinds = [
    anyEnd,
    () => onLine(0.5),
    () => onLine(random.pick([-1, 2])),
    (): Point => [anyEnd()[0], anyEnd()[1]],
  ];
  return times(count, () => {
    const [x, y] = random.pick(kinds)();
    const reach = random.chance(0.35) ? 1 : 0;
    return [inRange(x + random.integer(-reach, reach)), inRange(y + random.integer(-reach, reach))];
  });
}

/** Each next to a random place on a random edge, so that the points are as dense as the edges at any size. */
export function besideEdges(random: Random, segments: readonly Segment[], count: number): Point[] {
  return times(count, () => {
    const [[a, b], share] = [random.pick(segments), random.real()];
    const coordinate = (axis: number): number => inRange(a[axis] + share * (b[axis] - a[axis]) + random.integer(-9, 9));
    return [coordinate(0), coordinate(1)];
  });
}

/** One call of a method for each value. */
export const callsTo = <Method extends string, T>(method: Method, values: readonly T[]): [Method, T][] =>
  values.map((value) => [method, value]);
