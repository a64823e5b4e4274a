// Scales the maps up until every crossing is an integer point, cuts the borders at all points, and traces the faces.
import {
  type BigPoint,
  type BigSegment,
  bigCross,
  bruteFaces,
  toBigPoint,
  winding,
} from "geojudge/checkers/sweeps/brute-faces.ts";
import type { Edge } from "geojudge/reference/subdivisions/graph.ts";
import { type Border, OUTSIDE, type Region } from "geojudge/reference/subdivisions/overlay.ts";

const abs = (value: bigint): bigint => (value < 0n ? -value : value);
const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
const compare = (p: BigPoint, q: BigPoint): number => Number(p[0] - q[0] || p[1] - q[1]);

const scaled = (map: Border[], scale: bigint): BigSegment[] =>
  map.map(({ from, to }) => {
    const [[x, y], [u, v]] = [from, to].map(toBigPoint);
    return [
      [scale * x, scale * y],
      [scale * u, scale * v],
    ];
  });

/** Each crossing, as a segment and the two weights whose mean of its ends the crossing is. */
const crossings = (segments: BigSegment[]): [BigSegment, bigint, bigint][] =>
  segments.flatMap(([a, b], at) =>
    segments.slice(0, at).flatMap(([c, d]): [BigSegment, bigint, bigint][] => {
      const [u, v] = [bigCross(c, d, b), bigCross(c, d, a)];
      return u * v < 0n && bigCross(a, b, c) * bigCross(a, b, d) < 0n ? [[[a, b], abs(u), abs(v)]] : [];
    }),
  );

function cutUp(segments: BigSegment[]): { points: BigPoint[]; edges: Edge[] } {
  const found = crossings(segments).map(
    ([[a, b], u, v]): BigPoint => [(u * a[0] + v * b[0]) / (u + v), (u * a[1] + v * b[1]) / (u + v)],
  );
  const points = [...segments.flat(), ...found]
    .sort(compare)
    .filter((p, at, all) => at === 0 || compare(all[at - 1], p));
  const pieces = segments.flatMap(([a, b]) => {
    const holds = (p: BigPoint): boolean =>
      bigCross(a, b, p) === 0n && Math.sign(compare(a, p)) !== Math.sign(compare(b, p));
    const along = [...points.keys()].filter((at) => holds(points[at]));
    return along.slice(1).map((end, at): Edge => [along[at], end]);
  });
  return { points, edges: [...new Map(pieces.map((piece) => [piece.join(), piece])).values()] };
}

/** The borders of the faces with a name wind once around the points in those faces. */
function nameAt(map: Border[], scale: bigint, point: BigPoint): string {
  const segments = scaled(map, scale);
  const turns = (name: string, side: "left" | "right"): number =>
    winding(
      segments.filter((_, at) => map[at][side] === name),
      point,
    );
  const names = map.flatMap(({ left, right }) => [left, right]);
  return names.find((name) => turns(name, "left") - turns(name, "right") === 1) ?? OUTSIDE;
}

export function solve(first: Border[], second: Border[]): Region[] {
  const all = [...first, ...second];
  const scale = crossings(scaled(all, 1n)).reduce((lcm, [, u, v]) => (lcm / gcd(lcm, u + v)) * (u + v), 1n);
  const { points, edges } = cutUp(scaled(all, scale));
  const { faces, doubleAreas } = bruteFaces(points, edges);
  // Magnified so much, an edge's own length is too short a step to reach another edge from its middle.
  const zoom = (10n ** 9n * scale) ** 2n;
  return faces.flatMap(({ outer, holes }, face) => {
    if (outer === null) return [];
    const [a, b] = [outer, outer ^ 1].map((half) => points[edges[half >> 1][half & 1]]);
    const inside: BigPoint = [zoom * (a[0] + b[0]) - (b[1] - a[1]), zoom * (a[1] + b[1]) + (b[0] - a[0])];
    const [one, other] = [first, second].map((map) => nameAt(map, 2n * zoom * scale, inside));
    const area = Number((doubleAreas[face] << 63n) / scale ** 2n) / 2 ** 64;
    return [{ first: one, second: other, area, holes: holes.length }];
  });
}
