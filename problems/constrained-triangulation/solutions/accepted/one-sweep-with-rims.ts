// O(n log n): one sweep from the left. Each gap between edges keeps the rim of its triangles as two linked stacks.
import { orient2d, type Point, SortedSet, type Triangle } from "geojudge";

type Rim = { vertex: number; rest: Rim } | null;

class Gap {
  lower: Rim = null;
  upper: Rim = null;
}

/** An edge, and the gap above it. */
interface Fence {
  from: number;
  to: number;
  gap: Gap;
}

export function solve(points: Point[], edges: [number, number][]): Triangle[] {
  const turn = (a: number, b: number, c: number): number => orient2d(points[a], points[b], points[c]);
  const order = [...points.keys()].sort((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1]);
  const rank = new Int32Array(points.length);
  for (const [at, vertex] of order.entries()) rank[vertex] = at;
  const onward: number[][] = points.map(() => []);
  for (const [a, b] of edges) {
    if (rank[a] < rank[b]) onward[a].push(b);
    else onward[b].push(a);
  }

  const triangles: Triangle[] = [];
  function cover(rim: Rim, vertex: number, sign: number): Rim {
    if (!rim?.rest || turn(vertex, rim.vertex, rim.rest.vertex) !== sign) return { vertex, rest: rim };
    triangles.push([vertex, rim.vertex, rim.rest.vertex]);
    return cover(rim.rest, vertex, sign);
  }

  const fences = new SortedSet<Fence>((f, g) =>
    rank[f.from] < rank[g.from] ? -turn(f.from, f.to, g.from) : turn(g.from, g.to, f.from) || turn(g.from, g.to, f.to),
  );
  const bottom = new Gap();
  for (const vertex of order) {
    const touched = [fences.lastWhere(({ from, to }) => turn(from, to, vertex) > 0)?.gap ?? bottom];
    for (;;) {
      const fence = fences.firstWhere(({ from, to }) => turn(from, to, vertex) <= 0);
      if (fence?.to !== vertex) break;
      fences.delete(fence);
      touched.push(fence.gap);
    }
    for (const gap of touched) [gap.lower, gap.upper] = [cover(gap.lower, vertex, 1), cover(gap.upper, vertex, -1)];

    const { upper } = touched[touched.length - 1];
    let [gap] = touched;
    for (const to of onward[vertex].sort((a, b) => turn(vertex, b, a))) {
      gap.upper = { vertex, rest: null };
      gap = new Gap();
      gap.lower = { vertex, rest: null };
      fences.add({ from: vertex, to, gap });
    }
    gap.upper = upper;
  }
  return triangles;
}
