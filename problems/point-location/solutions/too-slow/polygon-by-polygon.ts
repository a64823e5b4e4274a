// O(n) a call: counts crossings with each face's boundary in turn.
import type { Point } from "geojudge";

export function build(
  points: Point[],
  halfEdges: { origin: number; next: number; face: number }[],
  faces: { name: string }[],
): { locate(q: Point): string } {
  const boundaries = Map.groupBy(halfEdges, ({ face }) => face);
  return {
    locate([x, y]) {
      for (let face = 1; face < faces.length; face++) {
        let inside = false;
        for (const { origin, next } of boundaries.get(face) ?? []) {
          const [ax, ay] = points[origin];
          const [bx, by] = points[halfEdges[next].origin];
          if (ax <= x !== bx <= x && Math.sign(bx - ax) * ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) > 0)
            inside = !inside;
        }
        if (inside) return faces[face].name;
      }
      return faces[0].name;
    },
  };
}
