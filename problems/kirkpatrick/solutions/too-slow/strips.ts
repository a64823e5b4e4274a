// O(n) a call: cuts the plane into √n vertical strips with equally many points, and scans the triangles that meet one.
import { orient2d, type Point, type Triangle } from "geojudge";

export function build(points: Point[], triangles: Triangle[]): { locate(q: Point): number | null } {
  const width = Math.ceil(Math.sqrt(points.length));
  const xs = points.map(([x]) => x).sort((a, b) => a - b);
  const cuts = xs.filter((_, rank) => rank % width === width - 1);
  function stripOf(x: number): number {
    let [low, high] = [0, cuts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cuts[middle] <= x) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  const strips = Array.from({ length: cuts.length + 1 }, (): number[] => []);
  for (const [index, corners] of triangles.entries()) {
    const [first, , last] = corners.map((corner) => stripOf(points[corner][0])).sort((a, b) => a - b);
    for (let strip = first; strip <= last; strip++) strips[strip].push(index);
  }
  const holds = (corners: Triangle, q: Point): boolean =>
    corners.every((corner, at) => orient2d(points[corner], points[corners[(at + 1) % 3]], q) >= 0);
  return { locate: (q) => strips[stripOf(q[0])].find((index) => holds(triangles[index], q)) ?? null };
}
