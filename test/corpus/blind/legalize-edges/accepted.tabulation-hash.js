// Lawson flips on a chained hash table with random tabulation hashing, preallocated at the limits.
// Expected: build O(n) plus the fixed table, insert O(1 + flips).
import { inCircle } from "geojudge";

// Maps each directed edge to the far corner of the triangle on its left.
class Mesh {
  buckets = Array.from({ length: 16384 }, () => []);
  salt = Array.from({ length: 16384 }, () => Math.floor(Math.random() * 16384));

  bucket(a, b) {
    return this.buckets[this.salt[2 * a] ^ this.salt[2 * b + 1]];
  }

  apex(a, b) {
    return this.bucket(a, b).find((e) => e[0] === a && e[1] === b)?.[2];
  }

  add(a, b, c) {
    for (const [u, v, w] of [
      [a, b, c],
      [b, c, a],
      [c, a, b],
    ]) {
      this.bucket(u, v).push([u, v, w]);
    }
  }

  remove(a, b, c) {
    for (const [u, v] of [
      [a, b],
      [b, c],
      [c, a],
    ]) {
      const list = this.bucket(u, v);
      list.splice(
        list.findIndex((e) => e[0] === u && e[1] === v),
        1,
      );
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
