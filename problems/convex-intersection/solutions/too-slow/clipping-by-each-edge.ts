// O(n²): Sutherland and Hodgman's clipping, which goes round the whole polygon for each edge of the other.
import { orient3d, type Point, type Point3 } from "geojudge";

export function solve(first: Point[], second: Point[]): number[][] {
  const lines = [first, second].flatMap((polygon) =>
    polygon.map(([x, y], i): Point3 => {
      const [u, v] = polygon[(i + 1) % polygon.length];
      return [y - v, u - x, x * v - u * y];
    }),
  );
  /** Which side of line k the crossing of i and j is on. Floating point decides when it is far from the line. */
  function side(i: number, j: number, k: number): number {
    const f = lines[i];
    const g = lines[j];
    const h = lines[k];
    const rough =
      f[2] * (g[0] * h[1] - g[1] * h[0]) + g[2] * (h[0] * f[1] - h[1] * f[0]) + h[2] * (f[0] * g[1] - f[1] * g[0]);
    const size = Math.abs(f[0]) + Math.abs(f[1]) + Math.abs(g[0]) + Math.abs(g[1]) + Math.abs(h[0]) + Math.abs(h[1]);
    return Math.abs(rough) > size * size ? rough : orient3d([0, 0, 0], f, g, h);
  }

  let ring = [...first.keys()];
  for (let knife = first.length; knife < lines.length; knife++) {
    const kept: number[] = [];
    let startsInside = ring.length > 0 && side(ring[ring.length - 1], ring[0], knife) >= 0;
    for (let k = 0; k < ring.length; k++) {
      const endsInside = side(ring[k], ring[(k + 1) % ring.length], knife) >= 0;
      if (startsInside || endsInside) kept.push(ring[k]);
      if (startsInside && !endsInside) kept.push(knife);
      startsInside = endsInside;
    }
    ring = kept;
  }
  const corners = ring.map((line, k) => [ring[(k || ring.length) - 1], line]);
  const distinct = corners.filter(([i, j], k) => side(i, j, ring[(k + 1) % ring.length]) > 0);
  return distinct.length > 0 ? distinct : corners.slice(0, 1);
}
