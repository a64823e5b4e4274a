// Finds the two extreme corners among the edges' directions, then bisects both chains: O(log n) a line, O(n) to build.

function firstTrue(lo, hi, test) {
  if (lo >= hi) return lo;
  const mid = (lo + hi) >> 1;
  return test(mid) ? firstTrue(lo, mid, test) : firstTrue(mid + 1, hi, test);
}

export function build(polygon) {
  const n = polygon.length;
  const minus = (p, q) => ({ x: p[0] - q[0], y: p[1] - q[1] });
  const cross = (u, v) => u.x * v.y - u.y * v.x;
  const dirs = polygon.map((p, i) => minus(polygon[(i + 1) % n], p));
  const half = (v) => ((cross(dirs[0], v) || dirs[0].x * v.x + dirs[0].y * v.y) > 0 ? 0 : 1);
  const extreme = (d) => firstTrue(0, n, (i) => (half(dirs[i]) - half(d) || cross(d, dirs[i])) >= 0) % n;
  return {
    meet([a, b]) {
      const d = minus(b, a);
      const side = (i) => cross(d, minus(polygon[i % n], a));
      const low = extreme(d);
      const high = extreme(minus(a, b));
      if (side(low) > 0 || side(high) < 0) return { kind: "nothing" };
      for (const i of [low, high]) {
        if (side(i) === 0) return side(i + 1) === 0 ? { kind: "edge", edge: i } : { kind: "corner", corner: i };
      }
      const change = (from, to, way) => (firstTrue(from, to < from ? to + n : to, (i) => way * side(i) > 0) - 1) % n;
      return { kind: "chord", enters: change(high, low, -1), leaves: change(low, high, 1) };
    },
  };
}
