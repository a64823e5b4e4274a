// O(n): two pointers pair the edges that overlap in x, and these clip each other. Each sort sees only a few runs.
import type { Point } from "geojudge";

class Edge {
  readonly id: number;
  readonly a: Point;
  readonly b: Point;
  readonly left: number;
  readonly right: number;
  readonly lower: boolean;
  cutBy: number;
  start = [0n, 1n];
  end = [1n, 1n];
  state: "unseen" | "seen" | "outside" = "unseen";

  constructor(polygon: Point[], i: number, offset: number) {
    [this.a, this.b] = [polygon[i], polygon[(i + 1) % polygon.length]];
    [this.id, this.cutBy] = [offset + i, offset + (i || polygon.length) - 1];
    [this.left, this.right] = [Math.min(this.a[0], this.b[0]), Math.max(this.a[0], this.b[0])];
    this.lower = (this.b[0] - this.a[0] || this.b[1] - this.a[1]) > 0;
  }

  height(p: Point): number {
    return (this.b[0] - this.a[0]) * (p[1] - this.a[1]) - (this.b[1] - this.a[1]) * (p[0] - this.a[0]);
  }

  clipBy(wall: Edge): void {
    const [ha, hb] = [wall.height(this.a), wall.height(this.b)];
    if (this.state === "unseen") this.state = "seen";
    if (ha < 0 && hb < 0) this.state = "outside";
    if (this.state === "outside" || (ha >= 0 && hb >= 0)) return;
    const t = [BigInt(Math.abs(ha)), BigInt(Math.abs(ha - hb))];
    if (ha < 0 && less(this.start, t)) [this.start, this.cutBy] = [t, wall.id];
    if (hb < 0 && less(t, this.end)) this.end = t;
  }
}

const less = ([p, q]: bigint[], [r, s]: bigint[]): boolean => p * s < r * q;
const byAngle = (e: Edge, f: Edge): number => Number(f.lower) - Number(e.lower) || e.height(f.a) - e.height(f.b);

function chainsOf(polygon: Point[], offset: number): Edge[][] {
  const edges = polygon.map((_, i) => new Edge(polygon, i, offset)).sort(byAngle);
  return [edges.filter((edge) => edge.lower), edges.filter((edge) => !edge.lower).reverse()];
}

function clipChains(edges: Edge[], walls: Edge[]): void {
  let from = 0;
  for (const edge of edges) {
    while (from < walls.length && walls[from].right < edge.left) from++;
    for (let k = from; k < walls.length && walls[k].left <= edge.right; k++) {
      edge.clipBy(walls[k]);
      walls[k].clipBy(edge);
    }
  }
}

export function solve(first: Point[], second: Point[]): number[][] {
  const [p, q] = [chainsOf(first, 0), chainsOf(second, first.length)];
  for (const edges of p) for (const walls of q) clipChains(edges, walls);
  const pieces = [...p, ...q].flat().filter((edge) => edge.state === "seen" && !less(edge.end, edge.start));
  const sides = pieces.filter((edge) => less(edge.start, edge.end)).sort(byAngle);
  const distinct = sides.filter((edge, k) => k === 0 || byAngle(sides[k - 1], edge) !== 0);
  return (distinct.length > 0 ? distinct : pieces.slice(0, 1)).map((edge) => [edge.cutBy, edge.id]);
}
