// Lawson flips, build O(n), insert O(1 + flips), with the in-circle determinant in doubles. Fails on
// {"points":[[-794201,0],[794201,0],[672716,548064],[-4000000,5000000]],"triangles":[[0,1,2],[0,2,3]],"point":[-672716,548064],"at":[0,2,3]}:
// the new point is on the circle of 0, 1, 2, so edge 0-2 must stay, but it is flipped.

function circleSign(a, b, c, d) {
  const [ax, ay, bx, by, cx, cy] = [a, b, c].flatMap((p) => [p[0] - d[0], p[1] - d[1]]);
  return Math.sign(
    (ax * ax + ay * ay) * (bx * cy - by * cx) +
      (bx * bx + by * by) * (cx * ay - cy * ax) +
      (cx * cx + cy * cy) * (ax * by - ay * bx),
  );
}

// Maps each directed edge to the far corner of the triangle on its left.
class Mesh {
  edges = new Map();

  apex(a, b) {
    return this.edges.get(a * 16384 + b);
  }

  add(a, b, c) {
    for (const [u, v, w] of [
      [a, b, c],
      [b, c, a],
      [c, a, b],
    ]) {
      this.edges.set(u * 16384 + v, w);
    }
  }

  remove(a, b, c) {
    for (const [u, v] of [
      [a, b],
      [b, c],
      [c, a],
    ]) {
      this.edges.delete(u * 16384 + v);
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
        if (w === undefined || circleSign(pts[u], pts[v], point, pts[w]) <= 0) continue;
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
