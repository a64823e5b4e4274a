// A treap of edge directions, built with a stack in O(n), gives the extreme corners; bisection gives the crossings.
// meet is O(log n) expected.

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
  const spine = [];
  for (let i = 0; i < n; i++) {
    const node = { edge: edges[(start + i) % n], priority: Math.random(), left: null, right: null };
    while (spine.length > 0 && spine[spine.length - 1].priority < node.priority) node.left = spine.pop();
    if (spine.length > 0) spine[spine.length - 1].right = node;
    spine.push(node);
  }
  const extreme = (direction) => {
    let found = start;
    let node = spine[0];
    while (node !== null) {
      if (byAngle(node.edge, direction) >= 0) {
        found = node.edge.index;
        node = node.left;
      } else node = node.right;
    }
    return found;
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
        let low = from;
        let high = to > from ? to : to + n;
        while (high - low > 1) {
          const mid = (low + high) >> 1;
          if (sign * height(mid) >= 0) low = mid;
          else high = mid;
        }
        return low % n;
      };
      return { kind: "chord", enters: crossing(top, bottom, 1), leaves: crossing(bottom, top, -1) };
    },
  };
}
