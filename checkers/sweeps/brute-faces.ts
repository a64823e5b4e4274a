// The faces of a plane graph, straight from the definitions. BigInts let an overlay scale its crossings to integers.
import type { Point } from "../../reference/library/types.ts";
import type { Face } from "../../reference/subdivisions/dcel.ts";
import type { Edge } from "../../reference/subdivisions/graph.ts";

export type BigPoint = readonly [bigint, bigint];
export type BigSegment = readonly [BigPoint, BigPoint];

export const toBigPoint = ([x, y]: Point): BigPoint => [BigInt(x), BigInt(y)];

export const bigCross = (a: BigPoint, b: BigPoint, c: BigPoint): bigint =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** How often the directed segments run counter-clockwise around a point that lies on none of them. */
export function winding(segments: readonly BigSegment[], p: BigPoint): number {
  const risesPast = (a: BigPoint, b: BigPoint): number => Number(a[1] <= p[1] && p[1] < b[1] && bigCross(a, b, p) > 0n);
  return segments.reduce((sum, [a, b]) => sum + risesPast(a, b) - risesPast(b, a), 0);
}

/** 0 for c in the first half turn clockwise from b around a, 1 for c straight across, 2 further on, 3 for b itself. */
function sector(a: BigPoint, b: BigPoint, c: BigPoint): number {
  const turn = bigCross(a, b, c);
  return b === c ? 3 : turn < 0n ? 0 : turn === 0n ? 1 : 2;
}

export interface BruteFaces {
  next: number[];
  face: number[];
  faces: Face[];
  /** Twice the area of each bounded face. */
  doubleAreas: bigint[];
}

export function bruteFaces(points: readonly BigPoint[], edges: readonly Edge[]): BruteFaces {
  const halves = edges.flatMap(([a, b]): BigSegment[] => [
    [points[a], points[b]],
    [points[b], points[a]],
  ]);
  const all = [...halves.keys()];
  const next = halves.map(([from, at]) =>
    all
      .filter((half) => halves[half][0] === at)
      .reduce((best, half) => {
        const [p, q] = [halves[best][1], halves[half][1]];
        return (sector(at, from, q) - sector(at, from, p) || Number(bigCross(at, q, p))) < 0 ? half : best;
      }),
  );
  const cycles = all.flatMap((start) => {
    const members = [start];
    for (let half = next[start]; half !== start; half = next[half]) {
      if (half < start) return [];
      members.push(half);
    }
    const sides = members.map((half) => halves[half]);
    return [{ members, sides, area: sides.reduce((sum, [a, b]) => sum + bigCross([0n, 0n], a, b), 0n) }];
  });

  const outers = cycles.filter(({ area }) => area > 0n).sort((c, d) => Number(c.area - d.area));
  const faces: Face[] = [null, ...outers.map(({ members }) => members[0])].map((outer) => ({ outer, holes: [] }));
  const doubleAreas = faces.map(() => 0n);
  const face = all.map(() => 0);
  for (const cycle of cycles) {
    const corners = cycle.sides.map(([from]) => from);
    // A hole belongs to the smallest outer cycle that is clear of it and runs around it.
    const surrounds = ({ sides }: typeof cycle): boolean =>
      sides.every(([from]) => !corners.includes(from)) && winding(sides, corners[0]) !== 0;
    const owner = 1 + (cycle.area > 0n ? outers.indexOf(cycle) : outers.findIndex(surrounds));
    if (cycle.area <= 0n) faces[owner].holes.push(cycle.members[0]);
    doubleAreas[owner] += cycle.area;
    for (const half of cycle.members) face[half] = owner;
  }
  return { next, face, faces, doubleAreas };
}
