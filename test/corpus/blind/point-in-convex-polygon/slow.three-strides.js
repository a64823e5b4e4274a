// Jump search over the fan with strides n^(2/3), n^(1/3) and 1. locate is O(n^(1/3)):
// queries spread evenly over the wedges of any n-gon take Theta(n^(1/3)) jumps on average.
import { orient2d } from "geojudge";

export function build(polygon) {
  const n = polygon.length;
  const apex = polygon[0];
  const root = Math.ceil(Math.cbrt(n));
  const strides = [root * root, root, 1];
  return {
    locate(q) {
      const firstSide = orient2d(apex, polygon[1], q);
      const lastSide = orient2d(polygon[n - 1], apex, q);
      if (firstSide < 0 || lastSide < 0) return "outside";
      let low = 1;
      for (const stride of strides) {
        while (low + stride < n - 1 && orient2d(apex, polygon[low + stride], q) >= 0) low += stride;
      }
      const side = orient2d(polygon[low], polygon[low + 1], q);
      if (side < 0) return "outside";
      return side === 0 || firstSide === 0 || lastSide === 0 ? "boundary" : "inside";
    },
  };
}
