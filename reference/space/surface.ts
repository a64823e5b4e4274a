import type { Triangle } from "../library/types.ts";

/** Triangles that run counter-clockwise from outside. Each directed edge belongs to at most one of them. */
export class Surface {
  private readonly apexes = new Map<number, number>();
  private readonly size: number;

  /** The corners are numbered from 0 to size - 1. */
  constructor(size: number) {
    this.size = size;
  }

  has(a: number, b: number): boolean {
    return this.apexes.has(this.key(a, b));
  }

  /** The third corner of the triangle with the edge from a to b: a's next neighbour after b, counter-clockwise. */
  apex(a: number, b: number): number {
    return this.apexes.get(this.key(a, b)) as number;
  }

  add(a: number, b: number, c: number): void {
    this.apexes.set(this.key(a, b), c).set(this.key(b, c), a).set(this.key(c, a), b);
  }

  remove(a: number, b: number, c: number): void {
    this.apexes.delete(this.key(a, b));
    this.apexes.delete(this.key(b, c));
    this.apexes.delete(this.key(c, a));
  }

  /** Each triangle once, from its least corner. */
  triangles(): Triangle[] {
    const triangles: Triangle[] = [];
    for (const [key, c] of this.apexes) {
      const [a, b] = [Math.floor(key / this.size), key % this.size];
      if (a < b && a < c) triangles.push([a, b, c]);
    }
    return triangles;
  }

  /** One number for each directed edge. */
  key(a: number, b: number): number {
    return a * this.size + b;
  }
}
