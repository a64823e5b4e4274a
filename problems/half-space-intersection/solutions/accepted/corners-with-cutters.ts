// Expected O(n log n): clips a huge box by the half-spaces in random order, and each corner remembers who will cut it
// off. Corners are exact fractions. Every half-space is widened a little, so that the solid never becomes flat.
import type { Point3 } from "geojudge";

/** The points (x, y, z) with normal · (x, y, z) + offset + widening ≥ 0. */
interface Wall {
  id: number;
  normal: bigint[];
  offset: bigint;
  cuts: Corner[];
  tested?: Corner;
}

/** It lies at (place + widening · drift) / weight. */
interface Corner {
  walls: Wall[];
  place: bigint[];
  drift: bigint[];
  weight: bigint;
  cutters: Wall[];
  cut: boolean;
}

const dot = (u: bigint[], v: bigint[]): bigint => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
const cross = ({ normal: [a, b, c] }: Wall, { normal: [d, e, f] }: Wall): bigint[] => [
  b * f - c * e,
  c * d - a * f,
  a * e - b * d,
];
const slack = (wall: Wall, corner: Corner): bigint => dot(wall.normal, corner.place) + wall.offset * corner.weight;
const cutsOff = (wall: Wall, corner: Corner): boolean =>
  (slack(wall, corner) || dot(wall.normal, corner.drift) + corner.weight) < 0n;

export function solve(halfSpaces: { plane: Point3; side: string }[]): { kind: string; faces: number[] } {
  const n = halfSpaces.length;
  const walls = halfSpaces.map(({ plane: [a, b, c], side }, id): Wall => {
    const [x, y, z, offset] = [-a, -b, 1, -c].map((value) => BigInt(side === "above" ? value : -value));
    return { id, normal: [x, y, z], offset, cuts: [] };
  });
  const box = [0, 1, 2, 3, 4, 5].map((k): Wall => {
    return { id: n + k, normal: [0n, 0n, 0n].with(k >> 1, k % 2 ? -1n : 1n), offset: 10n ** 24n, cuts: [] };
  });

  const ends = new Map<number, Corner[]>();
  const edgesAt = ({ walls: [p, q, r] }: Corner): Wall[][] => [
    [p, q],
    [q, r],
    [r, p],
  ];
  const nameOf = ([p, q]: Wall[]): number => Math.min(p.id, q.id) * (n + 6) + Math.max(p.id, q.id);
  const endsOf = (edge: Wall[]): Corner[] => (ends.get(nameOf(edge)) ?? []).filter((end) => !end.cut);
  const corners: Corner[] = [];

  function addCorner([p, q, r]: Wall[], suspects: Wall[]): void {
    if (dot(p.normal, cross(q, r)) < 0n) [p, q] = [q, p];
    const [u, v, w] = [cross(q, r), cross(r, p), cross(p, q)];
    const place = u.map((_, i) => -p.offset * u[i] - q.offset * v[i] - r.offset * w[i]);
    const drift = u.map((_, i) => -u[i] - v[i] - w[i]);
    const corner: Corner = { walls: [p, q, r], place, drift, weight: dot(p.normal, u), cutters: [], cut: false };
    for (const wall of suspects) {
      if (wall !== r && wall.tested !== corner && cutsOff(wall, corner)) {
        corner.cutters.push(wall);
        wall.cuts.push(corner);
      }
      wall.tested = corner;
    }
    for (const edge of edgesAt(corner)) ends.set(nameOf(edge), [...endsOf(edge), corner]);
    corners.push(corner);
  }

  for (let k = 0; k < 8; k++) addCorner([box[k & 1], box[2 + ((k >> 1) & 1)], box[4 + (k >> 2)]], walls);
  const lots = walls.map(() => Math.random());
  for (const wall of walls.toSorted((p, q) => lots[p.id] - lots[q.id])) {
    const lost = wall.cuts.filter((corner) => !corner.cut);
    for (const corner of lost) corner.cut = true;
    for (const corner of lost) {
      for (const edge of edgesAt(corner)) {
        const [kept] = endsOf(edge);
        if (kept) addCorner([...edge, wall], corner.cutters.concat(kept.cutters));
      }
    }
  }

  const left = corners.filter((corner) => !corner.cut);
  if (left.length === 0) return { kind: "empty", faces: [] };
  // Without the widening some edges have no length. A face needs three that do, and each is counted from both ends.
  const longEnds = new Int32Array(n + 6);
  for (const corner of left) {
    for (const edge of edgesAt(corner)) {
      if (endsOf(edge).every((end) => corner.walls.every((wall) => slack(wall, end) === 0n))) continue;
      for (const { id } of edge) longEnds[id]++;
    }
  }
  return {
    kind: left.some((corner) => corner.walls.some(({ id }) => id >= n)) ? "unbounded" : "bounded",
    faces: walls.map(({ id }) => id).filter((id) => longEnds[id] >= 6),
  };
}
