// O(n log n): half-edges as objects, cycles told apart by signed area, and a sweep from the left that looks down.
import { orient2d, type Point, SortedSet } from "geojudge";

interface Half {
  id: number;
  from: Point;
  to: Point;
  cycle?: Cycle;
}

interface Cycle {
  first: number;
  isHole: boolean;
  face?: number;
}

const byX = (p: Point, q: Point): number => p[0] - q[0] || p[1] - q[1];
const rightwards = (half: Half): boolean => byX(half.from, half.to) < 0;

/** Negative when g lies below h. Both run to the right, and the sweep line cuts both. */
function byHeight(g: Half, h: Half): number {
  if (byX(g.from, h.from) < 0) return -byHeight(h, g);
  return orient2d(h.from, h.to, g.from) || orient2d(h.from, h.to, g.to);
}

export function solve(points: Point[], edges: [number, number][]): object {
  const ends = edges.flat();
  const halves = ends.map((end, id): Half => ({ id, from: points[end], to: points[ends[id ^ 1]] }));
  const fans = Map.groupBy(halves, (half) => half.from);
  const next = ends.map(() => -1);
  for (const fan of fans.values()) {
    fan.sort((g, h) => Number(rightwards(h)) - Number(rightwards(g)) || orient2d(g.from, h.to, g.to));
    for (const [at, half] of fan.entries()) next[half.id ^ 1] = fan[(at || fan.length) - 1].id;
  }

  const faces: { outer: number | null; holes: number[] }[] = [{ outer: null, holes: [] }];
  for (const start of halves) {
    if (start.cycle) continue;
    const cycle: Cycle = { first: start.id, isHole: true };
    let area = 0n;
    for (let half = start; !half.cycle; half = halves[next[half.id]]) {
      half.cycle = cycle;
      area += BigInt(half.from[0] * half.to[1] - half.from[1] * half.to[0]);
    }
    if (area > 0n) Object.assign(cycle, { isHole: false, face: faces.push({ outer: start.id, holes: [] }) - 1 });
  }

  const cut = new SortedSet(byHeight);
  for (const [point, fan] of [...fans].sort(([p], [q]) => byX(p, q))) {
    for (const half of fan) if (!rightwards(half)) cut.delete(halves[half.id ^ 1]);
    for (const { cycle } of fan) {
      if (!cycle?.isHole || cycle.face !== undefined) continue;
      cycle.face = cut.lastWhere((half) => orient2d(half.from, half.to, point) > 0)?.cycle?.face ?? 0;
      faces[cycle.face].holes.push(cycle.first);
    }
    for (const half of fan.filter(rightwards)) cut.add(half);
  }
  return { next, face: halves.map((half) => half.cycle?.face), faces };
}
