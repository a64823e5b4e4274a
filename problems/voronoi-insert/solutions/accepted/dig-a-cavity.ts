// O(n log n) to build, then O(s) a call after a look round the owner: digs out the triangles whose circles hold the site.
import { inCircle, orient2d, type Point } from "geojudge";

// Too far away to part two real neighbours. The library's predicates stay exact out there.
const FAR = 2 ** 80;
const GUARDS: Point[] = [
  [-FAR, -0.9 * FAR],
  [FAR, -0.7 * FAR],
  [0.1 * FAR, FAR],
];

/** A Delaunay triangulation by divide and conquer. ccw[a].get(b) is the neighbour that follows b round a. */
class Rings {
  points: Point[];
  ccw: Map<number, number>[];
  cw: Map<number, number>[];

  constructor(points: Point[]) {
    this.points = points;
    this.ccw = points.map(() => new Map());
    this.cw = points.map(() => new Map());
    this.build([...points.keys()].sort((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1]));
  }

  after(a: number, b: number): number {
    return this.ccw[a].get(b) ?? b;
  }

  before(a: number, b: number): number {
    return this.cw[a].get(b) ?? b;
  }

  turn(a: number, b: number, c: number): number {
    return orient2d(this.points[a], this.points[b], this.points[c]);
  }

  circle(a: number, b: number, c: number, d: number): number {
    return inCircle(this.points[a], this.points[b], this.points[c], this.points[d]);
  }

  /** Puts b into the ring of a, just after `previous`. */
  put(a: number, b: number, previous = b): void {
    const next = this.after(a, previous);
    this.ccw[a].set(previous, b).set(b, next);
    this.cw[a].set(next, b).set(b, previous);
  }

  cut(u: number, v: number): void {
    for (const [a, b] of [
      [u, v],
      [v, u],
    ]) {
      const [previous, next] = [this.before(a, b), this.after(a, b)];
      this.ccw[a].set(previous, next).delete(b);
      this.cw[a].set(next, previous).delete(b);
    }
  }

  /** Triangulates the sorted points and returns their lower hull. */
  build(ids: number[]): number[] {
    if (ids.length < 2) return ids;
    const [left, right] = [this.build(ids.slice(0, ids.length >> 1)), this.build(ids.slice(ids.length >> 1))];
    let [i, j] = [left.length - 1, 0];
    for (;;) {
      if (i > 0 && this.turn(left[i - 1], left[i], right[j]) < 0) i--;
      else if (j + 1 < right.length && this.turn(left[i], right[j], right[j + 1]) < 0) j++;
      else break;
    }
    const gap = (hull: number[], at: number): number => hull[at - 1] ?? this.before(hull[at], hull[at + 1]);
    this.put(left[i], right[j], gap(left, i));
    this.put(right[j], left[i], gap(right, j));
    this.zip(left[i], right[j]);
    return left.slice(0, i + 1).concat(right.slice(j));
  }

  zip(l: number, r: number): void {
    for (;;) {
      while (this.turn(l, r, this.after(l, r)) > 0) {
        const a = this.after(l, r);
        if (this.after(l, a) === r || this.circle(l, r, a, this.after(l, a)) <= 0) break;
        this.cut(l, a);
      }
      while (this.turn(l, r, this.before(r, l)) > 0) {
        const b = this.before(r, l);
        if (this.before(r, b) === l || this.circle(l, r, b, this.before(r, b)) <= 0) break;
        this.cut(r, b);
      }
      const [a, b] = [this.after(l, r), this.before(r, l)];
      const rightWorks = this.turn(l, r, b) > 0;
      if (this.turn(l, r, a) > 0 && (!rightWorks || this.circle(l, r, a, b) <= 0)) {
        this.put(a, r, l);
        this.put(r, a, b);
        l = a;
      } else if (rightWorks) {
        this.put(l, b, r);
        this.put(b, l, this.before(b, r));
        r = b;
      } else return;
    }
  }
}

export function build(sites: Point[]): { add(site: Point, owner: number): number[] } {
  const rings = new Rings([...GUARDS, ...sites]);
  return {
    add(site, owner) {
      const p = rings.points.push(site) - 1;
      rings.ccw.push(new Map());
      rings.cw.push(new Map());
      const doomed = (a: number, b: number): boolean =>
        rings.turn(a, b, rings.after(a, b)) > 0 && rings.circle(a, b, rings.after(a, b), p) > 0;
      const rim: number[] = [];
      const dig = (a: number, b: number): void => {
        if (doomed(b, a)) {
          const apex = rings.after(b, a);
          rings.cut(a, b);
          dig(a, apex);
          dig(apex, b);
        } else rim.push(a);
      };
      const a = owner + 3;
      const b = [...rings.ccw[a].keys()].filter((other) => doomed(a, other))[0];
      const c = rings.after(a, b);
      dig(a, b);
      dig(b, c);
      dig(c, a);
      rim.forEach((corner, i) => {
        rings.put(corner, p, rim[(i + 1) % rim.length]);
        rings.put(p, corner, rim[i - 1]);
      });
      return rim.filter((corner) => corner >= 3).map((corner) => corner - 3);
    },
  };
}
