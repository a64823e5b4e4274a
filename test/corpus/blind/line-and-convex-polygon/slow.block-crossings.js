// Binary search on edge directions for the extreme corners, then jumps of sqrt(n) and single steps to each crossing.
// meet is O(sqrt n): random chords of a near-regular n-gon take Theta(sqrt n) jumps and steps.

export function build(polygon) {
  const n = polygon.length;
  const edges = polygon.map((p, index) => ({
    x: polygon[(index + 1) % n][0] - p[0],
    y: polygon[(index + 1) % n][1] - p[1],
    index,
  }));
  const half = (v) => (v.y > 0 || (v.y === 0 && v.x > 0) ? 0 : 1);
  const byAngle = (u, v) => half(u) - half(v) || u.y * v.x - u.x * v.y;
  const start = edges.reduce((u, v) => (byAngle(u, v) < 0 ? u : v)).index;
  const block = Math.ceil(Math.sqrt(n));
  const extreme = (direction) => {
    let low = start;
    let high = start + n;
    while (low < high) {
      const mid = (low + high) >> 1;
      if (byAngle(edges[mid % n], direction) >= 0) high = mid;
      else low = mid + 1;
    }
    return low % n;
  };
  return {
    meet([a, b]) {
      const dx = b[0] - a[0];
      const dy = b[1] - a[1];
      const height = (i) => dx * (polygon[i % n][1] - a[1]) - dy * (polygon[i % n][0] - a[0]);
      const top = extreme({ x: -dx, y: -dy });
      const bottom = extreme({ x: dx, y: dy });
      if (height(top) < 0 || height(bottom) > 0) return { kind: "nothing" };
      for (const corner of [top, bottom]) {
        if (height(corner) !== 0) continue;
        if (height(corner + 1) === 0) return { kind: "edge", edge: corner };
        if (height(corner + n - 1) === 0) return { kind: "edge", edge: (corner + n - 1) % n };
        return { kind: "corner", corner };
      }
      const crossing = (from, to, sign) => {
        const end = to > from ? to : to + n;
        let i = from;
        while (i + block < end && sign * height(i + block) >= 0) i += block;
        while (sign * height(i + 1) >= 0) i++;
        return i % n;
      };
      return { kind: "chord", enters: crossing(top, bottom, 1), leaves: crossing(bottom, top, -1) };
    },
  };
}
