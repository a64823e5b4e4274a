// O(n log n) to build and O(log² n) a call. The faces are sorted from left to right, and each edge goes into the first
// separator of a recursive halving that has its two faces on different sides.
import { orient2d, type Point } from "geojudge";

interface Region {
  id: number | null;
  rank: number;
  waiting: number;
  toTheRight: Region[];
}

interface Side {
  low: Point;
  high: Point;
  left: Region;
  right: Region;
}

class Separator {
  readonly rank: number;
  readonly own: Side[];
  readonly halves: Separator[];

  /** Between the regions `from` and `to`. The sides come sorted by height. */
  constructor(sides: Side[], from: number, to: number) {
    const rank = Math.ceil((from + to) / 2);
    const [lefts, rights] = [sides.filter((s) => s.right.rank < rank), sides.filter((s) => s.left.rank >= rank)];
    this.rank = rank;
    this.own = sides.filter((s) => s.left.rank < rank && rank <= s.right.rank);
    this.halves = from < to ? [new Separator(lefts, from, rank - 1), new Separator(rights, rank, to)] : [];
  }

  sideAt(y: number): Side | undefined {
    let [from, to] = [0, this.own.length - 1];
    while (from <= to) {
      const i = (from + to) >> 1;
      if (y < this.own[i].low[1]) to = i - 1;
      else if (y >= this.own[i].high[1]) from = i + 1;
      else return this.own[i];
    }
  }
}

export function build(points: Point[], faces: number[][]): { locate(q: Point): number | null } {
  const region = (id: number | null): Region => ({ id, rank: 0, waiting: 0, toTheRight: [] });
  const [west, east] = [region(null), region(null)];
  const byEnds = new Map<string, Side>();
  faces.forEach((corners, id) => {
    const face = region(id);
    corners.forEach((a, i) => {
      const b = corners[(i + 1) % corners.length];
      if (points[a][1] === points[b][1]) return;
      const [low, high] = points[a][1] < points[b][1] ? [a, b] : [b, a];
      const side = byEnds.get(`${low} ${high}`) ?? { low: points[low], high: points[high], left: west, right: east };
      byEnds.set(`${low} ${high}`, side);
      side[low === a ? "left" : "right"] = face;
    });
  });
  const sides = [...byEnds.values()].sort((s, t) => s.low[1] - t.low[1]);
  for (const { left, right } of sides) {
    left.toTheRight.push(right);
    right.waiting++;
  }
  const ranked = [west];
  for (const [rank, next] of ranked.entries()) {
    next.rank = rank;
    ranked.push(...next.toTheRight.filter((other) => --other.waiting === 0));
  }
  const root = new Separator(sides, 0, ranked.length - 1);

  return {
    locate(q) {
      let [least, most] = [west, east];
      for (let node = root; least !== most; node = node.halves[Number(node.rank <= least.rank)]) {
        if (node.rank <= least.rank || node.rank > most.rank) continue;
        const side = node.sideAt(q[1]);
        if (!side) return null;
        if (orient2d(side.low, side.high, q) > 0) most = side.left;
        else least = side.right;
      }
      return least.id;
    },
  };
}
