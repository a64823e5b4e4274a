// Large inputs in which a degenerate case is the rule. They defeat methods that treat it as rare, and so slowly.
import type { Point, Rect } from "../../reference/library/types.ts";
import { convexPolygon } from "../convex.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";

/** Replaces all but an eighth of the elements by copies of a few. Defeats a partition that puts equal keys on one side. */
export function mostlyEqual<T>(random: Random, items: readonly T[], kinds = 3): T[] {
  return random.shuffle(items.map((item, index) => (index % 8 === 0 ? item : items[index % kinds])));
}

/** Distinct points on the edges of a convex polygon with few corners, the corners among them. Shuffled. */
export function onBoundary(random: Random, n: number, corners = 6, limit = LIMIT): Point[] {
  const perEdge = Math.ceil(n / corners);
  const polygon = convexPolygon(random, corners, Math.floor(limit / perEdge));
  const points = times(n, (index): Point => {
    const [[ax, ay], [bx, by]] = [polygon[index % corners], polygon[(index + 1) % corners]];
    const step = Math.floor(index / corners);
    return [perEdge * ax + step * (bx - ax), perEdge * ay + step * (by - ay)];
  });
  return random.shuffle(points);
}

/** Distinct points on a few long lines, which are vertical unless a direction is given. Shuffled. */
export function collinearRows(random: Random, n: number, rows = 3, [dx, dy]: Point = [0, 1], limit = LIMIT): Point[] {
  const reach = Math.floor(limit / (2 * Math.max(Math.abs(dx), Math.abs(dy))));
  const gap = Math.floor((2 * reach) / Math.ceil(n / rows));
  if (gap < 1) throw new Error(`${n} distinct points don't fit on ${rows} rows.`);
  const points = times(n, (index): Point => {
    const along = Math.floor(index / rows) * gap + random.integer(0, gap - 1) - reach;
    const across = Math.floor(((index % rows) / rows - 0.5) * reach);
    return [along * dx - across * dy, along * dy + across * dx];
  });
  return random.shuffle(points);
}

/**
 * Points in order along one half of a parabola, from its vertex up. About 6,300 fit within 10^7. Inserted from the far
 * end, each point becomes a Delaunay neighbour of all the others.
 */
export function halfParabola(n: number, limit = LIMIT): Point[] {
  if (n * (n - 1) > 4 * limit) throw new Error(`${n} points of a parabola don't fit within ${limit}.`);
  return times(n, (i) => [i, (i * (i + 1)) / 2 - limit]);
}

/** Points that go down and to the right in steps of random length, in that order. No point dominates another. */
export function staircase(random: Random, n: number, limit = LIMIT): Point[] {
  const step = Math.floor((2 * limit) / n);
  if (step < 1) throw new Error(`${n} steps don't fit within ${limit}.`);
  const offset = (index: number): number => index * step + random.integer(0, step - 1) - limit;
  return times(n, (index) => [offset(index), 0 - offset(index)]);
}

/** Boxes of which each lies strictly inside the one before, as their low corner and then their high one. */
export function nestedBoxes<Box extends readonly number[] = Rect>(
  random: Random,
  n: number,
  dimension = 2,
  limit = LIMIT,
): Box[] {
  const step = Math.floor(limit / (n + 1));
  if (step < 1) throw new Error(`${n} nested boxes don't fit within ${limit}.`);
  const reach = (index: number): number => limit - index * step - random.integer(0, step - 1);
  return times(
    n,
    (index) => times(2 * dimension, (side) => (side < dimension ? -1 : 1) * reach(index)) as unknown as Box,
  );
}

/**
 * Boxes that are thin along one axis and span the others, the axes taking turns. Plates of different axes all cross, so
 * cutting them into disjoint pieces gives n^dimension of them.
 */
export function crossingPlates<Box extends readonly number[] = Rect>(
  random: Random,
  n: number,
  dimension = 2,
  limit = LIMIT,
): Box[] {
  const slot = Math.floor(limit / Math.ceil(n / dimension));
  if (slot < 3) throw new Error(`${n} plates don't fit within ${limit}.`);
  return times(n, (index) => {
    const low = Math.floor(index / dimension) * slot - (limit >> 1);
    const sides = times(dimension, (axis) =>
      axis === index % dimension
        ? [low, low + random.integer(1, slot - 1)]
        : [random.integer(-limit, -(limit >> 1) - 1), random.integer((limit >> 1) + 1, limit)],
    );
    return [...sides.map(([from]) => from), ...sides.map(([, to]) => to)] as unknown as Box;
  });
}
