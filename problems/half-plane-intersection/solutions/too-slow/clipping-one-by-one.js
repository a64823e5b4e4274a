// O(n²): starts with a huge square, and looks at every corner of the region for each half-plane.
import { orient3d } from "geojudge";

/** @typedef {readonly [number, number, number]} Plane */

/** @type {Plane} */
const ZERO = [0, 0, 0];

/** @param {number[][][]} lines */
export function solve(lines) {
  /** @type {Plane[]} */
  const planes = lines.map(([[x, y], [u, v]]) => [y - v, u - x, x * v - u * y]);
  planes.push([1, 0, 1e30], [0, 1, 1e30], [-1, 0, 1e30], [0, -1, 1e30]);
  let ring = [0, 1, 2, 3].map((side) => lines.length + side);
  /** @type {(at: number, k: number) => number} */
  const sideOfStart = (at, k) => orient3d(ZERO, planes[ring[(at || ring.length) - 1]], planes[ring[at]], planes[k]);

  for (const k of lines.keys()) {
    const inside = ring.map((_, at) => sideOfStart(at, k) >= 0);
    ring = ring.flatMap((side, at) => {
      const endsInside = inside[(at + 1) % inside.length];
      if (inside[at]) return endsInside ? [side] : [side, k];
      return endsInside ? [side] : [];
    });
  }
  if (ring.length === 0) return { kind: "empty", edges: [] };
  return {
    kind: ring.some((side) => side >= lines.length) ? "unbounded" : "bounded",
    edges: ring.filter((side, at) => side < lines.length && sideOfStart(at, ring[(at + 1) % ring.length]) > 0),
  };
}
