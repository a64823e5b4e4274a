// Edge vectors in a Fenwick tree; the fan's binary search recovers each corner as a prefix sum. locate is O(log^2 n):
// queries spread over the wedges of any n-gon make log n probes, whose indices have Theta(log n) set bits.
import { orient2d } from "geojudge";

export function build(polygon) {
  const n = polygon.length;
  const apex = polygon[0];
  const tree = Array.from({ length: n }, () => [0, 0]);
  for (let i = 1; i < n; i++) {
    const from = polygon[i & (i - 1)];
    tree[i] = [polygon[i][0] - from[0], polygon[i][1] - from[1]];
  }
  const corner = (index) => {
    let [x, y] = apex;
    for (let i = index; i > 0; i &= i - 1) {
      x += tree[i][0];
      y += tree[i][1];
    }
    return [x, y];
  };
  return {
    locate(q) {
      const firstSide = orient2d(apex, polygon[1], q);
      const lastSide = orient2d(polygon[n - 1], apex, q);
      if (firstSide < 0 || lastSide < 0) return "outside";
      let low = 1;
      let high = n - 1;
      while (high - low > 1) {
        const mid = (low + high) >> 1;
        if (orient2d(apex, corner(mid), q) >= 0) low = mid;
        else high = mid;
      }
      const side = orient2d(corner(low), corner(low + 1), q);
      if (side < 0) return "outside";
      return side === 0 || firstSide === 0 || lastSide === 0 ? "boundary" : "inside";
    },
  };
}
