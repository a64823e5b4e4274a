// Keeps only sets of neighbours, and builds the diagram of the removed site's afresh by random insertion:
// O(s log s) expected a call, and O(n log n) to build.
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

/** The Voronoi edges of p, each as the neighbour and the two triangles whose centres are its ends. */
function edgesOf(p) {
  const fan = [...Delaunay.around(p)];
  return fan
    .map(({ t, a, b }, i) => ({ other: a, ends: [fan.at(i - 1).t, t], far: b }))
    .filter(({ other, ends, far }) => other.id >= 0 && inCircle(...ends[0].v.map((v) => v.at), far.at) !== 0);
}

export function build(sites) {
  const diagramOf = (ids) => {
    const vertices = [...ids].map((id) => ({ at: sites[id], id }));
    new Delaunay(vertices);
    return vertices;
  };
  const neighbours = diagramOf(sites.keys()).map((p) => new Set(edgesOf(p).map(({ other }) => other.id)));
  return {
    remove(site) {
      const pairs = [];
      for (const p of diagramOf(neighbours[site])) {
        neighbours[p.id].delete(site);
        for (const { other, ends } of edgesOf(p)) {
          if (neighbours[p.id].has(other.id) || !ends.some((t) => Delaunay.holds(t, { at: sites[site] }))) continue;
          neighbours[p.id].add(other.id);
          neighbours[other.id].add(p.id);
          pairs.push([p.id, other.id]);
        }
      }
      return pairs;
    },
  };
}
