// Amortised O(log n) a call: one ring of corners, ordered by angle round a point inside the first triangle.
import { orient2d, type Point, SortedSet } from "geojudge";

const ORIGIN: Point = [0, 0];
const half = ([x, y]: Point): number => (y > 0 || (y === 0 && x > 0) ? 0 : 1);

class Hull {
  /** The ends, for as long as the points are collinear. */
  ends: Point[] = [];
  centre: Point | undefined;
  ring = new SortedSet<Point>((p, q) => half(p) - half(q) || orient2d(ORIGIN, q, p));

  /** Tripled, so that the centre of a triangle has integer coordinates. */
  static from(centre: Point, [x, y]: Point): Point {
    return [3 * x - centre[0], 3 * y - centre[1]];
  }

  after = (p: Point): Point => (this.ring.higher(p) ?? this.ring.first()) as Point;
  before = (p: Point): Point => (this.ring.lower(p) ?? this.ring.last()) as Point;

  start(p: Point): number {
    const all = [...this.ends, p].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    if (all.length < 3 || orient2d(all[0], all[1], all[2]) === 0) {
      this.ends = [all[0], all[all.length - 1]];
      return String(this.ends[0]) === String(this.ends[1]) ? 1 : 2;
    }
    this.centre = all.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
    for (const corner of all) this.ring.add(Hull.from(this.centre, corner));
    return 3;
  }

  add(point: Point): number {
    if (!this.centre) return this.start(point);
    const p = Hull.from(this.centre, point);
    if (p[0] === 0 && p[1] === 0) return this.ring.size;
    if (orient2d(this.ring.floor(p) ?? this.before(p), this.after(p), p) >= 0) return this.ring.size;
    this.ring.delete(p);
    this.ring.add(p);
    for (let q = this.after(p); orient2d(p, q, this.after(q)) <= 0; q = this.after(p)) this.ring.delete(q);
    for (let q = this.before(p); orient2d(this.before(q), q, p) <= 0; q = this.before(p)) this.ring.delete(q);
    return this.ring.size;
  }
}

export const build = (): Hull => new Hull();
