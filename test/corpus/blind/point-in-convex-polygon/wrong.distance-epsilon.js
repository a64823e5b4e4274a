// Binary search of the fan, O(log n) a call, but a point within 1e-7 of an edge counts as on it.
// Fails on [[-10000000,0],[10000000,1],[0,10000000]] with q = [9999999,1]: says "boundary", but it is "inside".

function sideOf(a, b, q) {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const distance = (dx * (q[1] - a[1]) - dy * (q[0] - a[0])) / Math.hypot(dx, dy);
  return Math.abs(distance) < 1e-7 ? 0 : Math.sign(distance);
}

export function build(polygon) {
  const n = polygon.length;
  const apex = polygon[0];
  return {
    locate(q) {
      const firstSide = sideOf(apex, polygon[1], q);
      const lastSide = sideOf(polygon[n - 1], apex, q);
      if (firstSide < 0 || lastSide < 0) return "outside";
      let low = 1;
      let high = n - 1;
      while (high - low > 1) {
        const mid = (low + high) >> 1;
        if (sideOf(apex, polygon[mid], q) >= 0) low = mid;
        else high = mid;
      }
      const side = sideOf(polygon[low], polygon[low + 1], q);
      if (side < 0) return "outside";
      return side === 0 || firstSide === 0 || lastSide === 0 ? "boundary" : "inside";
    },
  };
}
