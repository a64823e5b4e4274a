// Splits each cell by the Delaunay tree of its neighbours, one order after another. A cell is known by a random
// BigInt hash, and keeps for each neighbour the members that it can replace: O(k^2 n log n) expected.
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

/** Where, among the circles through a and b, is the one through u? As a fraction whose denominator is u's side. */
function place(a, b, u) {
  const [ax, ay, bx, by, x, y] = [...a, ...b, ...u].map(BigInt);
  return [(x - ax) * (x - bx) + (y - ay) * (y - by), (bx - ax) * (y - ay) - (by - ay) * (x - ax)];
}
const less = ([a, b], [c, d]) => (b * d > 0n ? a * d < c * b : a * d > c * b);

const listOf = (cell) => {
  const members = [];
  for (let c = cell; c.parent; c = c.parent) members.push(c.site);
  return members;
};

export function solve(sites, k) {
  const draw = () => BigInt(Math.floor(Math.random() * 2 ** 32));
  const lots = sites.map(() => (draw() << 32n) | draw());
  let cells = [{ hash: 0n, rivals: new Map(sites.map((_, id) => [id, []])) }];
  for (let order = 1; order <= k; order++) {
    const next = new Map();
    for (const parent of cells) {
      const vertices = Array.from(parent.rivals.keys(), (id) => ({ at: sites[id], id }));
      if (order < k) new Delaunay(vertices);
      for (const p of vertices) {
        const hash = parent.hash ^ lots[p.id];
        if (!next.has(hash)) next.set(hash, { hash, parent, site: p.id, rivals: new Map() });
        if (order === k) continue;
        const { rivals } = next.get(hash);
        const fan = [...Delaunay.around(p)];
        fan.forEach(({ a, b }, i) => {
          if (a.id < 0) return;
          let [low, high] = [fan.at(i - 1).a, b].map((u) => place(p.at, a.at, u.at));
          const [mine, theirs] = [p, a].map(({ id }) => parent.rivals.get(id));
          for (const m of mine.length < theirs.length ? mine : theirs) {
            const t = place(p.at, a.at, sites[m]);
            if (t[1] === 0n && t[0] > 0n) return;
            if (t[1] > 0n && less(low, t)) low = t;
            if (t[1] < 0n && less(t, high)) high = t;
          }
          if (!less(low, high)) return;
          if (!rivals.has(a.id)) rivals.set(a.id, []);
          rivals.get(a.id).push(p.id);
        });
      }
      parent.rivals = null;
    }
    cells = [...next.values()];
  }
  return cells.map(listOf);
}
