import type { Point } from "geojudge";

/** A point (x / w, y / w), or the line of the points whose dot product with it is zero. */
type Triple = readonly bigint[];

const join = ([a, b, c]: Triple, [d, e, f]: Triple): Triple => [b * f - c * e, c * d - a * f, a * e - b * d];
const dot = (p: Triple, q: Triple): bigint => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];

/** Crosses every two edges' lines, keeps the points that lie in both polygons, and sorts them round the first. */
export function solve(first: Point[], second: Point[]): number[][] {
  const lines = [first, second].flatMap((polygon) => {
    const corners = polygon.map(([x, y]) => [x, y, 1].map(BigInt));
    return corners.map((corner, i) => join(corner, corners[(i + 1) % corners.length]));
  });
  const found: { edges: number[]; point: Triple }[] = [];
  for (const [i, g] of lines.entries()) {
    for (const [j, h] of lines.entries()) {
      const point = join(g, h);
      if (point[2] <= 0n || lines.some((line) => dot(line, point) < 0n)) continue;
      if (found.every((other) => join(other.point, point).some(Boolean))) found.push({ edges: [i, j], point });
    }
  }
  const rest = found.slice(1).sort((p, q) => Number(dot(join(found[0].point, q.point), p.point)));
  return [...found.slice(0, 1), ...rest].map(({ edges }) => edges);
}
