// O(n log n) to build, O(log n) a call: a counting tree on y, with one version after each point in order of x.
// It is built in the first call, which then counts as building.
import type { Point, Rect } from "geojudge";

type Tally = { size: number; lower: Tally; upper: Tally } | undefined;

function plus(tally: Tally, slot: number, width: number): Tally {
  const size = (tally?.size ?? 0) + 1;
  const half = width >> 1;
  if (width === 1) return { size, lower: undefined, upper: undefined };
  if (slot < half) return { size, lower: plus(tally?.lower, slot, half), upper: tally?.upper };
  return { size, lower: tally?.lower, upper: plus(tally?.upper, slot - half, width - half) };
}

function before(tally: Tally, slot: number, width: number): number {
  if (!tally || slot <= 0) return 0;
  if (slot >= width) return tally.size;
  const half = width >> 1;
  return before(tally.lower, slot, half) + before(tally.upper, slot - half, width - half);
}

function rank(values: number[], value: number, from = 0, to = values.length): number {
  const probe = (from + to) >>> 1;
  if (from === to) return from;
  return values[probe] < value ? rank(values, value, probe + 1, to) : rank(values, value, from, probe);
}

function prepare(points: Point[]): (rect: Rect) => number {
  const xs = points.sort((p, q) => p[0] - q[0]).map(([x]) => x);
  const ys = points.map(([, y]) => y).sort((a, b) => a - b);
  const versions: Tally[] = [undefined];
  for (const [, y] of points) versions.push(plus(versions.at(-1), rank(ys, y), ys.length));
  return ([x1, y1, x2, y2]) => {
    const [bottom, top] = [rank(ys, y1), rank(ys, y2 + 1)];
    const between = (tally: Tally): number => before(tally, top, ys.length) - before(tally, bottom, ys.length);
    return between(versions[rank(xs, x2 + 1)]) - between(versions[rank(xs, x1)]);
  };
}

export function build(points: Point[]): { count(rect: Rect): number } {
  let counter: ((rect: Rect) => number) | undefined;
  return {
    count(rect) {
      counter ??= prepare(points);
      return counter(rect);
    },
  };
}
