// O(n²): ear clipping. Each ear is tested against the vertices that are left, and a cut changes only two ears.
import { orient2d, type Point, type Triangle } from "geojudge";

export function solve(polygon: Point[]): Triangle[] {
  const n = polygon.length;
  const prev = polygon.map((_, i) => (i + n - 1) % n);
  const next = polygon.map((_, i) => (i + 1) % n);
  function isEar(i: number): boolean {
    const [a, b, c] = [polygon[prev[i]], polygon[i], polygon[next[i]]];
    if (orient2d(a, b, c) <= 0) return false;
    for (let j = next[next[i]]; j !== prev[i]; j = next[j]) {
      const p = polygon[j];
      if (orient2d(c, a, p) >= 0 && orient2d(a, b, p) >= 0 && orient2d(b, c, p) >= 0) return false;
    }
    return true;
  }

  const ears = polygon.map((_, i) => isEar(i));
  const triangles: Triangle[] = [];
  for (let i = 0; triangles.length < n - 2; i = next[i]) {
    if (!ears[i]) continue;
    const [a, c] = [prev[i], next[i]];
    triangles.push([a, i, c]);
    [next[a], prev[c]] = [c, a];
    [ears[a], ears[c]] = [isEar(a), isEar(c)];
  }
  return triangles;
}
