// Direct access: look the x-range up in a table, and search what you find there by y.
// Coordinates are replaced by ranks. A slab is a run of x-ranks, kept as the ascending y-ranks of its points.
import type { Point, Rect } from "../library/types.ts";
import { countBelow, ranksIn, runOf, sortedOn } from "./orders.ts";

type Slab = readonly number[];

/** A run of x-ranks with a tick at every `unit`-th, like a ruler. The last unit may be short. */
interface Scale {
  start: number;
  unit: number;
  /** `slabs[i][j]` is the slab of the units from i to i + j. */
  slabs: Slab[][];
  /** The scale inside each unit. There are none where a unit is one rank. */
  finer: Scale[];
}

function merge(a: Slab, b: Slab): Slab {
  const merged: number[] = [];
  let [i, j] = [0, 0];
  while (i < a.length || j < b.length) merged.push(j === b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++]);
  return merged;
}

/** The slabs of the first unit, of the first two, and so on. Each costs as much to make as to store. */
function growingSlabs(units: readonly Slab[]): Slab[] {
  const slabs = [units[0]];
  for (let last = 1; last < units.length; last++) slabs.push(merge(slabs[last - 1], units[last]));
  return slabs;
}

/** The least number of units on a scale with which so many levels tell n ranks apart. */
function unitsPerScale(n: number, levels: number): number {
  let units = 1;
  while (units ** levels < n) units++;
  return units;
}

/**
 * Calibration with c levels: O(n^(1 + 2/c)) memory and steps to build, and O(c log n + k) to list the k points in a
 * rectangle. One level is the plain table of all slabs, O(n³), and two make it O(n²).
 */
export class Calibration {
  private readonly xs: number[];
  private readonly ys: number[];
  private readonly byY: number[];
  private readonly coarsest: Scale;

  constructor(points: readonly Point[], levels: number) {
    if (!Number.isInteger(levels) || levels < 1) throw new RangeError(`A calibration can't have ${levels} levels.`);
    const byX = sortedOn(points, 0);
    this.byY = sortedOn(points, 1);
    this.xs = byX.map((index) => points[index][0]);
    this.ys = this.byY.map((index) => points[index][1]);
    const xRanks = ranksIn(byX);
    const base = unitsPerScale(points.length, levels);

    const calibrate = (whole: Slab, start: number, unit: number): Scale => {
      const units = Array.from({ length: Math.ceil(whole.length / unit) }, (): number[] => []);
      for (const y of whole) units[Math.floor((xRanks[this.byY[y]] - start) / unit)].push(y);
      const slabs = units.map((_, first) => growingSlabs(units.slice(first)));
      const finer = unit === 1 ? [] : units.map((slab, i) => calibrate(slab, start + i * unit, unit / base));
      return { start, unit, slabs, finer };
    };
    this.coarsest = calibrate([...points.keys()], 0, base ** (levels - 1));
  }

  query([x1, y1, x2, y2]: Rect): number[] {
    const [bottom, top] = runOf(this.ys, y1, y2);
    const found: number[] = [];
    for (const slab of slabsOf(this.coarsest, ...runOf(this.xs, x1, x2))) {
      for (let at = countBelow(slab, bottom); at < slab.length && slab[at] < top; at++) found.push(this.byY[slab[at]]);
    }
    return found;
  }
}

/**
 * Stored slabs that make up the x-ranks from `from` up to `to`: the whole units, and what sticks out on either side.
 * A part that sticks out ends at a tick, so it has only one loose end itself. That makes 2c - 1 slabs at most.
 */
function slabsOf({ start, unit, slabs, finer }: Scale, from: number, to: number): Slab[] {
  if (from === to) return [];
  const [first, last] = [Math.ceil((from - start) / unit), Math.floor((to - start) / unit)];
  if (first > last) return slabsOf(finer[last], from, to);
  const [left, right] = [start + first * unit, start + last * unit];
  return [
    ...(from < left ? slabsOf(finer[first - 1], from, left) : []),
    ...(first < last ? [slabs[first][last - first - 1]] : []),
    ...(right < to ? slabsOf(finer[last], right, to) : []),
  ];
}
