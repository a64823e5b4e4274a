// Finds the right triangle of the fan, but takes all three of its sides for the polygon's boundary.
import { orient2d, type Point } from "geojudge";

export function build(polygon: Point[]): { locate(q: Point): string } {
  return {
    locate(q) {
      let [low, high] = [1, polygon.length - 1];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (orient2d(polygon[0], polygon[middle], q) >= 0) low = middle;
        else high = middle;
      }
      const [a, b, c] = [polygon[0], polygon[low], polygon[high]];
      const least = Math.min(orient2d(a, b, q), orient2d(b, c, q), orient2d(c, a, q));
      return ["outside", "boundary", "inside"][least + 1];
    },
  };
}
