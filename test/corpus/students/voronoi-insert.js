// Digs cavities in a Delaunay triangulation, built by a Delaunay tree: O(s) a call, O(n log n) expected to build.
// A call also goes once round the owner, as the statement allows.
import { inCircle } from "geojudge";

/** A Delaunay tree inside a huge triangle. A node's `across[i]` lies beyond the side from `v[i]` to the next. */
class Delaunay {
  constructor(vertices, far = 1e30) {
    const v = [
      [-far, -far],
      [far, -far],
      [0, far],
    ].map((at) => ({ at, id: -1 }));
    this.root = { v, across: [null, null, null], heirs: [], dead: false };
    const lots = new Map(vertices.map((p) => [p, Math.random()]));
    for (const p of vertices.toSorted((a, b) => lots.get(a) - lots.get(b))) this.insert(p, this.#search(this.root, p));
  }

  static holds = ({ v }, p) => inCircle(v[0].at, v[1].at, v[2].at, p.at) > 0;

  /** The triangles at p, counter-clockwise, each with its other two corners. */
  static *around(p) {
    let t = p.triangle;
    do {
      const i = t.v.indexOf(p);
      yield { t, a: t.v[(i + 1) % 3], b: t.v[(i + 2) % 3] };
      t = t.across[(i + 2) % 3];
    } while (t !== p.triangle);
  }

  #search(t, p) {
    if (t.seen === p) return null;
    t.seen = p;
    if (!Delaunay.holds(t, p)) return null;
    if (!t.dead) return t;
    for (const heir of t.heirs) {
      const found = this.#search(heir, p);
      if (found) return found;
    }
    return null;
  }

  insert(p, start) {
    const cavity = [start];
    const fresh = new Map();
    start.dead = true;
    for (const t of cavity) {
      t.across.forEach((u, i) => {
        if (u?.dead) return;
        if (u && Delaunay.holds(u, p)) {
          u.dead = true;
          cavity.push(u);
          return;
        }
        const made = { v: [t.v[i], t.v[(i + 1) % 3], p], across: [u, null, null], heirs: [], dead: false };
        if (u) u.across[u.across.indexOf(t)] = made;
        t.heirs.push(made);
        u?.heirs.push(made);
        fresh.set(t.v[i], made);
      });
    }
    for (const t of fresh.values()) {
      t.across[1] = fresh.get(t.v[1]);
      t.across[1].across[2] = t;
      for (const v of t.v) v.triangle = t;
    }
  }
}

export function build(sites) {
  const vertices = sites.map((at, id) => ({ at, id }));
  const delaunay = new Delaunay(vertices);
  return {
    add(at, owner) {
      const p = { at, id: vertices.length };
      vertices.push(p);
      delaunay.insert(p, Delaunay.around(vertices[owner]).find(({ t }) => Delaunay.holds(t, p)).t);
      return Array.from(Delaunay.around(p), ({ a }) => a.id).filter((id) => id >= 0);
    },
  };
}
