// O(n): no stack, but a linked ring from which corners are cut while two pointers climb the chains.
import { orient2d } from "geojudge";

/** @param {import("geojudge").Point[]} polygon */
export function solve(polygon) {
  const n = polygon.length;
  const ring = polygon.map((_, id) => ({ prev: (id + n - 1) % n, next: (id + 1) % n }));
  /** @type {(i: number, j: number) => boolean} */
  const lower = (i, j) => (polygon[i][1] - polygon[j][1] || polygon[i][0] - polygon[j][0]) < 0;
  const bottom = ring.reduce((best, _, id) => (lower(id, best) ? id : best), 0);
  const tips = { prev: bottom, next: bottom };
  /** @type {"prev" | "next"} */
  let way = "next";
  const triangles = [];
  for (let count = 1; count < n; count++) {
    // The highest vertex is on both chains. It counts for the one that didn't climb last.
    const climbsLeft = count < n - 1 ? lower(ring[tips.prev].prev, ring[tips.next].next) : way === "next";
    way = climbsLeft ? "prev" : "next";
    const back = climbsLeft ? "next" : "prev";
    tips[way] = ring[tips[way]][way];
    for (let id = ring[tips[way]][back]; id !== tips[back]; id = ring[id][back]) {
      const { prev, next } = ring[id];
      if (orient2d(polygon[prev], polygon[id], polygon[next]) <= 0) break;
      triangles.push([prev, id, next]);
      ring[prev].next = next;
      ring[next].prev = prev;
    }
  }
  return triangles;
}
