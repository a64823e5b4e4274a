// O(k² n log n): finds the circles through three sites with 0, 1, 2, … sites inside. Those with one set inside are
// Delaunay triangles of the sites round that set's cell. A set is known by the sum of its sites' random tags.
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

interface Cell {
  tag: number;
  site?: number;
  parent?: Cell;
  /** The edges that bound the cell's triangles, which lie on their left. */
  border: number[][];
}

/** The Delaunay triangles of the border's ends that lie within the border. */
function fill(points: Point[], border: number[][]): number[][] {
  const ids = [...new Set(border.flat())];
  const local = new Map(ids.map((id, i) => [id, i]));
  const rings = new Rings(ids.map((id) => points[id]));
  const todo = border.map((edge) => edge.map((id) => local.get(id) as number));
  const closed = new Set(todo.map(([a, b]) => b * ids.length + a));
  const triangles: number[][] = [];
  for (const [a, b] of todo) {
    if (closed.has(a * ids.length + b)) continue;
    const c = rings.after(a, b);
    closed
      .add(a * ids.length + b)
      .add(b * ids.length + c)
      .add(c * ids.length + a);
    triangles.push([ids[a], ids[b], ids[c]]);
    todo.push([c, b], [a, c]);
  }
  return triangles;
}

const membersOf = (cell: Cell): number[] => {
  const members: number[] = [];
  for (let at = cell; at.parent; at = at.parent) members.push(at.site as number);
  return members;
};

export function solve(sites: Point[], k: number): number[][] {
  const points = [...sites, ...GUARDS];
  const tags = sites.map(() => Math.floor(Math.random() * 2 ** 48));
  const whole = new Rings(points);
  const empty = whole.ccw
    .slice(0, sites.length)
    .flatMap((ring, a) => [...ring].filter(([b, c]) => a < b && a < c).map(([b, c]) => [a, b, c]));
  let cells: Cell[] = [{ tag: 0, border: [] }];
  for (let order = 0; order < k; order++) {
    const larger = new Map<number, Cell>();
    for (const parent of cells) {
      for (const triangle of order === 0 ? empty : fill(points, parent.border)) {
        triangle.forEach((site, i) => {
          if (site >= sites.length) return;
          const tag = parent.tag + tags[site];
          const cell = larger.get(tag) ?? { tag, site, parent, border: [] };
          cell.border.push([triangle[(i + 1) % 3], triangle[(i + 2) % 3]]);
          larger.set(tag, cell);
        });
      }
    }
    cells = [...larger.values()];
  }
  return cells.map(membersOf);
}
