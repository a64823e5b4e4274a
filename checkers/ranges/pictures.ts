// Points and boxes on a line, in the plane, in space, and beyond it as parallel axes.
import type { Box, Coordinates } from "../../reference/ranges/boxes.ts";
import { draw, type Figure, type Mark, type Role } from "../kit/figure.ts";

/** The distance from the least of the values to the greatest, but at least 1. */
export const widthOf = (values: readonly number[]): number =>
  Math.max(1, values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity));

/** An interval lifted above the line, with its ends. */
export const drawInterval = ([low, high]: Box, y: number, role: Role, label?: string | number): Figure => [
  draw.segment([low, y], [high, y], role, label),
  draw.point([low, y], role),
  draw.point([high, y], role),
];

/** A rectangle, or the twelve edges of a box in space. */
export function drawBox(box: Box, role: Role, label?: string | number): Figure {
  const d = box.length / 2;
  const corner = (bits: number): number[] => box.slice(0, d).map((_, axis) => box[axis + d * ((bits >> axis) & 1)]);
  if (corner(0).join() === corner(7).join()) {
    // The label goes on an arrow, or it would run into those of the points there.
    const above = corner(0).with(d - 1, box[d - 1] + 0.7);
    return [draw.point(corner(0), role), draw.arrow(above, corner(0), role, label)];
  }
  if (d === 2) return [draw.rect(box, role, label)];
  return [0, 1, 2, 3, 4, 5, 6, 7].flatMap((bits) =>
    [1, 2, 4]
      .filter((bit) => !(bits & bit))
      .map((bit) => draw.segment(corner(bits), corner(bits | bit), role, bits === 6 ? label : undefined)),
  );
}

/** How far apart the parallel axes stand. */
const axisGap = (points: readonly Coordinates[]): number => Math.max(4, widthOf(points.flat())) / 2;

const acrossAxes = (point: Coordinates, gap: number): number[][] => point.map((value, axis) => [axis * gap, value]);

/** One point, where `drawSearches` puts it. */
export function markPoint(points: readonly Coordinates[], index: number, role: Role): Mark {
  const point = points[index];
  if (point.length > 3) return draw.path(acrossAxes(point, axisGap(points)), role);
  return draw.point(point.length === 1 ? [point[0], 0] : point, role);
}

/** Equal points share one label, such as "2, 5". */
function drawPoints(points: readonly Coordinates[], reported: ReadonlySet<number>): Figure {
  const gap = axisGap(points);
  const copies = Map.groupBy(points.keys(), (index) => points[index].join());
  return [...copies.values()].flatMap((indices): Figure => {
    const point = points[indices[0]];
    const role = indices.some((index) => reported.has(index)) ? "answer" : "input";
    const label = indices.length > 4 ? `${indices.slice(0, 3).join(", ")}, …` : indices.join(", ");
    if (point.length <= 3) return [{ ...markPoint(points, indices[0], role), label }];
    const path = acrossAxes(point, gap);
    return [draw.path(path, role), draw.point(path[0], role, label)];
  });
}

/** The points and each call's box. Reported points stand out, and a count is written on its box. */
export function drawSearches(
  points: readonly Coordinates[],
  boxes: readonly Box[],
  results: readonly (number | number[])[] = [],
): Figure {
  const d = points[0].length;
  const row = d === 1 ? widthOf([...points.flat(), ...boxes.flat()]) / Math.max(10, 2 * boxes.length) : 0;
  const gap = axisGap(points);
  const ranges = boxes.flatMap((box, call): Figure => {
    const label = typeof results[call] === "number" ? `call ${call}: ${results[call]}` : `call ${call}`;
    if (d === 1) return drawInterval(box, (call + 1) * row, "query", label);
    if (d <= 3) return drawBox(box, "query", label);
    const [low, high] = [acrossAxes(box.slice(0, d), gap), acrossAxes(box.slice(d), gap)];
    return [draw.polygon([...low, ...high.reverse()], "query", label)];
  });
  const axes = d > 3 ? acrossAxes(points[0], gap).map(([x, y]) => draw.line([x, y], [x, y + 1], "guide")) : [];
  const reported = new Set(results.flatMap((result) => (typeof result === "number" ? [] : result)));
  return [...axes, ...ranges, ...drawPoints(points, reported)];
}
