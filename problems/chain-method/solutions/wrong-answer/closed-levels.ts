// Takes an edge to be level with both its ends, so at a corner's height it can pick the edge below the corner.
import { orient2d, type Point } from "geojudge";

export function build(points: Point[], faces: number[][]): { locate(q: Point): number | null } {
  const sides = faces.map((face) => face.map((from, i) => [points[from], points[face[(i + 1) % face.length]]]));
  return {
    locate(q) {
      for (const [index, edges] of sides.entries()) {
        const right = edges.find(([a, b]) => a[1] < b[1] && a[1] <= q[1] && q[1] <= b[1]);
        const left = edges.find(([a, b]) => b[1] < a[1] && b[1] <= q[1] && q[1] <= a[1]);
        if (left && right && orient2d(left[0], left[1], q) >= 0 && orient2d(right[0], right[1], q) > 0) return index;
      }
      return null;
    },
  };
}
