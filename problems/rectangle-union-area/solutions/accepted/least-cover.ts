// O(n log n): a sweep upwards, with a tree of objects that knows the least cover below each node and how wide it is.
import type { Rect } from "geojudge";

class Span {
  readonly from: number;
  readonly to: number;
  readonly halves: Span[] = [];
  added = 0;
  least = 0;
  widthAtLeast: number;

  constructor(xs: number[]) {
    this.from = xs[0];
    this.to = xs[xs.length - 1];
    this.widthAtLeast = this.to - this.from;
    const middle = Math.floor(xs.length / 2);
    if (xs.length > 2) this.halves = [new Span(xs.slice(0, middle + 1)), new Span(xs.slice(middle))];
  }

  add(from: number, to: number, amount: number): void {
    if (to <= this.from || this.to <= from) return;
    if (from <= this.from && this.to <= to) {
      this.added += amount;
      this.least += amount;
      return;
    }
    const [a, b] = this.halves;
    a.add(from, to, amount);
    b.add(from, to, amount);
    this.least = this.added + Math.min(a.least, b.least);
    this.widthAtLeast = (a.least <= b.least ? a.widthAtLeast : 0) + (b.least <= a.least ? b.widthAtLeast : 0);
  }
}

export function solve(rects: Rect[]): number {
  const root = new Span([...new Set(rects.flatMap((r) => [r[0], r[2]]))].sort((a, b) => a - b));
  const events = [1, -1]
    .flatMap((amount) => rects.map((rect) => ({ rect, amount, y: amount > 0 ? rect[1] : rect[3] })))
    .sort((a, b) => a.y - b.y);
  return events.reduce((area, { rect, amount, y }, i) => {
    root.add(rect[0], rect[2], amount);
    const bare = root.least === 0 ? root.widthAtLeast : 0;
    return area + (root.to - root.from - bare) * ((events[i + 1]?.y ?? y) - y);
  }, 0);
}
