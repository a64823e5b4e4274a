// O(n) a call: walks from the last answer, across edges that have the point beyond them, and never twice into a triangle.
import { orient2d, type Point, type Triangle } from "geojudge";

export function build(points: Point[], triangles: Triangle[]): { locate(q: Point): number | null } {
  const n = points.length;
  const owner = new Map<number, number>();
  for (const [t, [a, b, c]] of triangles.entries())
    owner
      .set(a * n + b, t)
      .set(b * n + c, t)
      .set(c * n + a, t);
  let start = 0;
  return {
    locate(q) {
      const [stack, seen] = [[start], new Set([start])];
      for (let t = stack.pop(); t !== undefined; t = stack.pop()) {
        let inside = true;
        for (let i = 0; i < 3; i++) {
          const [a, b] = [triangles[t][i], triangles[t][(i + 1) % 3]];
          if (orient2d(points[a], points[b], q) >= 0) continue;
          inside = false;
          const beyond = owner.get(b * n + a);
          if (beyond === undefined) return null;
          if (!seen.has(beyond)) stack.push(beyond);
          seen.add(beyond);
        }
        if (inside) {
          start = t;
          return t;
        }
      }
      return null;
    },
  };
}
