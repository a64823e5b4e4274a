// O(n) to build, O(1 + flips) a call, with no flips: the edges that go are those between two triangles whose circles
// hold the new point.
import { inCircle, type Point, type Triangle } from "geojudge";

class Triangulation {
  points: Point[];
  /** "a b" gives the third corner of the triangle left of the edge from a to b. */
  third = new Map<string, number>();

  constructor(points: Point[], triangles: Triangle[]) {
    this.points = points;
    for (const [a, b, c] of triangles) this.add(a, b, c);
  }

  add(a: number, b: number, c: number): void {
    this.third.set(`${a} ${b}`, c).set(`${b} ${c}`, a).set(`${c} ${a}`, b);
  }

  remove(a: number, b: number, c: number): void {
    for (const key of [`${a} ${b}`, `${b} ${c}`, `${c} ${a}`]) this.third.delete(key);
  }

  /** The cavity and p are on the left of the edge from a to b. */
  grow(a: number, b: number, p: number, gone: number[][]): void {
    const { points } = this;
    const c = this.third.get(`${b} ${a}`);
    if (c !== undefined && inCircle(points[b], points[a], points[c], points[p]) > 0) {
      gone.push([a, b]);
      this.remove(b, a, c);
      this.grow(a, c, p, gone);
      this.grow(c, b, p, gone);
    } else this.add(a, b, p);
  }

  insert(point: Point, at: number[]): number[][] {
    const p = this.points.push(point) - 1;
    const gone: number[][] = [];
    for (const [a, b] of [
      [at[0], at[1]],
      [at[1], at[0]],
    ]) {
      const c = this.third.get(`${a} ${b}`);
      if (c === undefined || (at.length === 3 && c !== at[2])) continue;
      this.remove(a, b, c);
      if (at.length === 3) this.grow(a, b, p, gone);
      this.grow(b, c, p, gone);
      this.grow(c, a, p, gone);
    }
    return gone;
  }
}

export const build = (points: Point[], triangles: Triangle[]): Triangulation => new Triangulation(points, triangles);
