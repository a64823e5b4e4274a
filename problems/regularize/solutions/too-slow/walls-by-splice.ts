// O(n²): a sweep whose edges are kept in a sorted array. Each place is found quickly, but `splice` moves the rest.
import { orient2d, type Point } from "geojudge";

/** An edge, and the gap on its right. */
interface Wall {
  low: number;
  high: number;
  helper: number;
}

class Row {
  private readonly walls: Wall[] = [];
  private readonly compare: (a: Wall, b: Wall) => number;

  constructor(compare: (a: Wall, b: Wall) => number) {
    this.compare = compare;
  }

  private firstIndex(holds: (wall: Wall) => boolean): number {
    let [low, high] = [0, this.walls.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(this.walls[middle])) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  add(wall: Wall): void {
    this.walls.splice(
      this.firstIndex((other) => this.compare(wall, other) <= 0),
      0,
      wall,
    );
  }

  delete(wall: Wall): void {
    this.walls.splice(
      this.firstIndex((other) => this.compare(wall, other) <= 0),
      1,
    );
  }

  lastWhere(holds: (wall: Wall) => boolean): Wall | undefined {
    return this.walls[this.firstIndex((wall) => !holds(wall)) - 1];
  }
}

export function solve(points: Point[], edges: [number, number][]): [number, number][] {
  const below = (i: number, j: number): number => points[i][1] - points[j][1] || points[i][0] - points[j][0];
  const side = (wall: Wall, v: number): number => orient2d(points[wall.low], points[wall.high], points[v]);
  const walls = edges.map((ends): Wall => {
    const [low, high] = ends.toSorted(below);
    return { low, high, helper: low };
  });
  const starting = Map.groupBy(walls, (wall) => wall.low);
  const ending = Map.groupBy(walls, (wall) => wall.high);
  const status = new Row((s, t) => (below(s.low, t.low) < 0 ? side(s, t.low) : -(side(t, s.low) || side(t, s.high))));

  const farLeft = { helper: -1 };
  const added: [number, number][] = [];
  for (const v of [...points.keys()].sort(below)) {
    const ended = ending.get(v) ?? [];
    for (const wall of ended) status.delete(wall);
    const left = status.lastWhere((wall) => side(wall, v) < 0) ?? farLeft;
    for (const { helper } of [left, ...ended]) {
      if (helper >= 0 && (ended.length === 0 || !starting.has(helper))) added.push([helper, v]);
    }
    left.helper = v;
    for (const wall of starting.get(v) ?? []) status.add(wall);
  }
  return added;
}
