import type { Point } from "../../reference/library/types.ts";

/** Remembers one point in each square of a grid, so that a walk can start near its goal. */
export class Landmarks {
  private readonly side: number;
  private readonly bySquare = new Map<string, number>();

  constructor(points: readonly Point[], side: number) {
    this.side = side;
    for (const [index, point] of points.entries()) this.bySquare.set(this.squareOf(point), index);
  }

  /** The index of a given point in the same square, if there is one. */
  near(point: Point): number | undefined {
    return this.bySquare.get(this.squareOf(point));
  }

  private squareOf([x, y]: Point): string {
    return `${Math.floor(x / this.side)},${Math.floor(y / this.side)}`;
  }
}
