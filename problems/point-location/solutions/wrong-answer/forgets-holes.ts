// Takes the first face whose outer boundary surrounds the point, though the point may lie in one of its holes.
import { orient2d, type Point } from "geojudge";

export function build(
  points: Point[],
  halfEdges: { origin: number; next: number }[],
  faces: { name: string; outer: number | null }[],
): { locate(q: Point): string } {
  function surrounds(start: number, q: Point): boolean {
    let [h, winding] = [start, 0];
    do {
      const [a, b] = [points[halfEdges[h].origin], points[halfEdges[h ^ 1].origin]];
      if (a[0] <= q[0] && q[0] < b[0] && orient2d(a, b, q) > 0) winding++;
      if (b[0] <= q[0] && q[0] < a[0] && orient2d(b, a, q) > 0) winding--;
      h = halfEdges[h].next;
    } while (h !== start);
    return winding !== 0;
  }
  return { locate: (q) => (faces.find(({ outer }) => outer !== null && surrounds(outer, q)) ?? faces[0]).name };
}
