// O(log n) a call: binary search in the fan of diagonals from corner 0.
import { orient2d, type Point } from "geojudge";

class Fan {
  readonly corners: Point[];

  constructor(corners: Point[]) {
    this.corners = corners;
  }

  /** The last corner from low to high whose diagonal doesn't have q on its right. */
  wedge(q: Point, low: number, high: number): number {
    if (low === high) return low;
    const middle = Math.ceil((low + high) / 2);
    const passed = orient2d(this.corners[0], this.corners[middle], q) >= 0;
    return passed ? this.wedge(q, middle, high) : this.wedge(q, low, middle - 1);
  }

  locate(q: Point): string {
    const last = this.corners.length - 1;
    const i = this.wedge(q, 1, last - 1);
    const sides = [0, i, last].map((from) =>
      orient2d(this.corners[from], this.corners[from === last ? 0 : from + 1], q),
    );
    if (sides.includes(-1)) return "outside";
    return sides.includes(0) ? "boundary" : "inside";
  }
}

export const build = (polygon: Point[]): Fan => new Fan(polygon);
