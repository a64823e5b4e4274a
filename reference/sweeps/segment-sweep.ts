// The sweep of Bentley and Ottmann, upwards in (y, x) order, for segments in any position.
import { Heap } from "../library/heap.ts";
import { SortedSet } from "../library/sorted-set.ts";
import type { Segment } from "../library/types.ts";
import { compareYX } from "../subdivisions/graph.ts";
import { NONE } from "./left-edges.ts";
import { compareRational, crossingOf, type RationalPoint, sideOf } from "./rational-point.ts";

/** A point where segments end or cross. Segments that pass through it both arrive and leave. */
export interface Stop {
  point: RationalPoint;
  /** The segments that come from below, from left to right. */
  arriving: number[];
  /** The segments that go on upwards, from left to right. */
  leaving: number[];
  /** The nearest segment to the left that misses the point, or NONE. */
  left: number;
}

interface Event {
  point: RationalPoint;
  /** The segment whose lower end this is, if any. */
  starts?: number;
}

/** The same segment from its lower end to its higher one. */
export const upwards = ([a, b]: Segment): Segment => (compareYX(a, b) < 0 ? [a, b] : [b, a]);

/** Orders upward segments by direction, from the one that leans most to the left. Zero for parallel ones. */
export function compareLean([a, b]: Segment, [c, d]: Segment): number {
  return (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
}

/** The segments that the sweep line cuts, from left to right. Those that overlap stand in order of index. */
class Status {
  private readonly segments: readonly Segment[];
  private readonly row = new SortedSet<number>((s, t) => this.compare(s, t));
  private point: RationalPoint = { near: [0, 0] };
  /** -1 while the line is just below the point, 1 when it is just above. */
  private phase = -1;

  constructor(segments: readonly Segment[]) {
    this.segments = segments;
  }

  /** Moves to the point and takes out the segments through it, which stand together. Also names their neighbours. */
  arriveAt(point: RationalPoint): { left: number; arriving: number[]; right: number } {
    [this.point, this.phase] = [point, -1];
    const side = (segment: number): number => sideOf(this.segments[segment], point);
    const arriving: number[] = [];
    for (;;) {
      const right = this.row.firstWhere((segment) => side(segment) >= 0) ?? NONE;
      if (right === NONE || side(right) > 0) {
        return { left: this.row.lastWhere((segment) => side(segment) < 0) ?? NONE, arriving, right };
      }
      this.row.delete(right);
      arriving.push(right);
    }
  }

  /** Puts in the segments that leave the point, and returns them from left to right. */
  leaveBy(leaving: readonly number[]): number[] {
    this.phase = 1;
    for (const segment of leaving) this.row.add(segment);
    return leaving.toSorted((s, t) => compareLean(this.segments[s], this.segments[t]) || s - t);
  }

  /** Segment s is the one being added or deleted, so it passes through the point. */
  private compare(s: number, t: number): number {
    const { segments } = this;
    if (s === t) return 0;
    return -sideOf(segments[t], this.point) || this.phase * compareLean(segments[s], segments[t]) || s - t;
  }
}

/**
 * Visits every endpoint and crossing of upward segments once, from the lowest to the highest. A stop costs O(log n)
 * for each segment through it.
 *
 * Invariant: the queue holds the endpoints above the sweep line, and the crossings above it of all neighbours in the
 * status. Segments are neighbours just before they cross, so the next stop is always in the queue.
 */
export function* sweepSegments(segments: readonly Segment[]): Generator<Stop> {
  const ends = segments.flatMap(([a, b], starts): Event[] => [{ point: { near: a }, starts }, { point: { near: b } }]);
  const queue = new Heap<Event>((e, f) => compareRational(e.point, f.point), ends);
  const status = new Status(segments);
  const watch = (s: number, t: number): void => {
    // Neighbours that lean apart have their crossing, if any, behind them.
    if (s === NONE || t === NONE || compareLean(segments[s], segments[t]) <= 0) return;
    const point = crossingOf(segments[s], segments[t]);
    if (point) queue.push({ point });
  };

  for (let event = queue.peek(); event; event = queue.peek()) {
    const { point } = event;
    const starting: number[] = [];
    for (; event && compareRational(event.point, point) === 0; event = queue.peek()) {
      if (event.starts !== undefined) starting.push(event.starts);
      queue.pop();
    }
    const { left, arriving, right } = status.arriveAt(point);
    const passing = arriving.filter((segment) => compareRational({ near: segments[segment][1] }, point) > 0);
    const leaving = status.leaveBy([...passing, ...starting]);
    if (leaving.length === 0) watch(left, right);
    else {
      watch(left, leaving[0]);
      watch(leaving[leaving.length - 1], right);
    }
    yield { point, arriving, leaving, left };
  }
}
