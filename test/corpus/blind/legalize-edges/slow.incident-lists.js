// Lawson flips with a list of triangles at each point. insert is O(n (1 + flips)) in the worst case.
// Take a hub inside a ring of n points and insert next to the ring, in the hub's triangles: O(1) flips each,
// but every call searches the hub's list of about n entries.
import { inCircle } from "geojudge";

// Maps each directed edge to the far corner of the triangle on its left.
class Mesh {
  around = [];

  apex(a, b) {
    return this.around[a].find((e) => e[0] === b)?.[1];
  }

  add(a, b, c) {
    for (const [u, v, w] of [
      [a, b, c],
      [b, c, a],
      [c, a, b],
    ]) {
      (this.around[u] ??= []).push([v, w]);
    }
  }

  remove(a, b, c) {
    for (const [u, v] of [
      [a, b],
      [b, c],
      [c, a],
    ]) {
      const list = this.around[u];
      list[list.findIndex((e) => e[0] === v)] = list[list.length - 1];
      list.pop();
    }
  }
}

export function build(points, triangles) {
  const pts = points.slice();
  const mesh = new Mesh();
  for (const [a, b, c] of triangles) mesh.add(a, b, c);
  return {
    insert(point, at) {
      const p = pts.push(point) - 1;
      const pending = [];
      const join = (u, v) => {
        mesh.add(p, u, v);
        pending.push([u, v]);
      };
      if (at.length === 3) {
        const [a, b, c] = mesh.apex(at[0], at[1]) === at[2] ? at : [at[1], at[0], at[2]];
        mesh.remove(a, b, c);
        join(a, b);
        join(b, c);
        join(c, a);
      } else {
        for (const [a, b] of [at, [at[1], at[0]]]) {
          const c = mesh.apex(a, b);
          if (c === undefined) continue;
          mesh.remove(a, b, c);
          join(b, c);
          join(c, a);
        }
      }
      const flipped = [];
      while (pending.length > 0) {
        const [u, v] = pending.pop();
        const w = mesh.apex(v, u);
        if (w === undefined || inCircle(pts[u], pts[v], point, pts[w]) <= 0) continue;
        mesh.remove(p, u, v);
        mesh.remove(v, u, w);
        join(u, w);
        join(w, v);
        flipped.push([u, v]);
      }
      return flipped;
    },
  };
}
