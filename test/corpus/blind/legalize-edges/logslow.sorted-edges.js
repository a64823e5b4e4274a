// Lawson flips with the directed edges in a balanced tree. build O(n log n), insert O((1 + flips) log n).
// Any input, random points for one, forces it: each edge operation descends a tree of about 6n edges.
import { inCircle, SortedSet } from "geojudge";

// Maps each directed edge to the far corner of the triangle on its left.
class Mesh {
  edges = new SortedSet((e, f) => e[0] - f[0] || e[1] - f[1]);

  apex(a, b) {
    const e = this.edges.floor([a, b]);
    return e !== undefined && e[0] === a && e[1] === b ? e[2] : undefined;
  }

  add(a, b, c) {
    for (const [u, v, w] of [
      [a, b, c],
      [b, c, a],
      [c, a, b],
    ]) {
      this.edges.add([u, v, w]);
    }
  }

  remove(a, b, c) {
    for (const [u, v] of [
      [a, b],
      [b, c],
      [c, a],
    ]) {
      this.edges.delete([u, v]);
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
