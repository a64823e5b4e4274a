// O(n log² n) to build: a sound 2-d tree, but each node sorts its points to find their median.
import type { Point, Rect } from "geojudge";

class Branch {
  readonly point: Point;
  readonly id: number;
  readonly axis: number;
  readonly sides: (Branch | undefined)[];

  constructor(entries: [number, Point][], axis: number) {
    entries.sort(([, p], [, q]) => p[axis] - q[axis]);
    const half = entries.length >> 1;
    [this.id, this.point] = entries[half];
    this.axis = axis;
    const parts = [entries.slice(0, half), entries.slice(half + 1)];
    this.sides = parts.map((part) => (part.length > 0 ? new Branch(part, 1 - axis) : undefined));
  }

  query(rect: Rect, ids: number[] = []): number[] {
    const [x, y] = this.point;
    if (x >= rect[0] && y >= rect[1] && x <= rect[2] && y <= rect[3]) ids.push(this.id);
    if (this.point[this.axis] >= rect[this.axis]) this.sides[0]?.query(rect, ids);
    if (this.point[this.axis] <= rect[this.axis + 2]) this.sides[1]?.query(rect, ids);
    return ids;
  }
}

export const build = (points: Point[]): Branch => new Branch([...points.entries()], 0);
