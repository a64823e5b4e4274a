// Binary search of the fan down to 48 wedges, which are then scanned. build O(1), locate O(log n).
import { orient2d } from "geojudge";

export function build(polygon) {
  const n = polygon.length;
  const apex = polygon[0];
  return {
    locate(q) {
      const firstSide = orient2d(apex, polygon[1], q);
      const lastSide = orient2d(polygon[n - 1], apex, q);
      if (firstSide < 0 || lastSide < 0) return "outside";
      let low = 1;
      let high = n - 1;
      while (high - low > 48) {
        const mid = (low + high) >> 1;
        if (orient2d(apex, polygon[mid], q) >= 0) low = mid;
        else high = mid;
      }
      while (low + 1 < high && orient2d(apex, polygon[low + 1], q) >= 0) low++;
      const side = orient2d(polygon[low], polygon[low + 1], q);
      if (side < 0) return "outside";
      return side === 0 || firstSide === 0 || lastSide === 0 ? "boundary" : "inside";
    },
  };
}
