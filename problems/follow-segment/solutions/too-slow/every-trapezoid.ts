// O(n) a call, after a sweep in O(n log n): every trapezoid is tested against the new segment.
import { orient2d, type Point, type Segment, SortedSet } from "geojudge";

interface Cell {
  top?: Line;
  bottom?: Line;
  from?: Point;
  to?: Point;
}

const precedes = (p: Point, q: Point): boolean => (p[0] === q[0] ? p[1] < q[1] : p[0] < q[0]);

class Line {
  readonly id: number;
  readonly start: Point;
  readonly end: Point;

  constructor([p, q]: Segment, id: number) {
    this.id = id;
    [this.start, this.end] = precedes(p, q) ? [p, q] : [q, p];
  }

  /** 1 if this line runs above the other, where both are. */
  versus(other: Line): number {
    if (precedes(this.start, other.start)) return -other.versus(this);
    return orient2d(other.start, other.end, this.start) || orient2d(other.start, other.end, this.end);
  }
}

/** In the order of their left walls. */
function cellsOf(lines: Line[]): Cell[] {
  const status = new SortedSet<Line>((s, t) => s.versus(t));
  const cells: Cell[] = [{}];
  const open = new Map<Line | undefined, Cell>([[undefined, cells[0]]]);
  const meetings = Map.groupBy(
    lines.flatMap((line) => [line.start, line.end].map((at) => ({ at, line }))),
    ({ at }) => String(at),
  );
  for (const meeting of [...meetings.values()].sort(([e], [f]) => (precedes(e.at, f.at) ? -1 : 1))) {
    const [{ at }] = meeting;
    const { old = [], fresh = [] } = Object.groupBy(meeting, ({ line }) =>
      precedes(line.start, at) ? "old" : "fresh",
    );
    for (const { line } of old) status.delete(line);
    const floor = status.lastWhere((line) => orient2d(line.start, line.end, at) > 0);
    for (const { line } of [{ line: floor }, ...old]) (open.get(line) as Cell).to = at;
    for (const { line } of fresh) status.add(line);
    for (const { line } of [{ line: floor }, ...fresh]) {
      const cell = { top: line ? status.higher(line) : status.first(), bottom: line, from: at };
      open.set(line, cell);
      cells.push(cell);
    }
  }
  return cells;
}

export function build(segments: Segment[]): { follow(segment: Segment): object[] } {
  const cells = cellsOf(segments.map((segment, id) => new Line(segment, id)));
  return {
    follow(segment) {
      const line = new Line(segment, -1);
      return cells
        .filter(({ from, to }) => (!from || precedes(from, line.end)) && (!to || precedes(line.start, to)))
        .filter(({ top, bottom }) => (!top || line.versus(top) < 0) && (!bottom || line.versus(bottom) > 0))
        .map(({ top, bottom, from, to }) => ({
          top: top?.id ?? null,
          bottom: bottom?.id ?? null,
          leftp: from ?? null,
          rightp: to ?? null,
        }));
    },
  };
}
