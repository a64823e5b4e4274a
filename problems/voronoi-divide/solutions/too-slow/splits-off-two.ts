// O(n²): stitches as divide and conquer does, but splits off only the two rightmost sites each time.
import { inCircle, orient2d, type Point } from "geojudge";

class Edge {
  sym!: Edge;
  next: Edge = this;
  prev: Edge = this;
  dead = false;
  from: number;
  constructor(from: number) {
    this.from = from;
  }
  get to(): number {
    return this.sym.from;
  }
  get lnext(): Edge {
    return this.sym.prev;
  }
}

/** Guibas and Stolfi. Gives each site's neighbours counter-clockwise. */
function delaunay(sites: Point[]): number[][] {
  const all: Edge[] = [];
  const ids = [...sites.keys()].sort((i, j) => sites[i][0] - sites[j][0] || sites[i][1] - sites[j][1]);
  const make = (a: number, b: number): Edge => {
    const e = new Edge(a),
      f = new Edge(b);
    e.sym = f;
    f.sym = e;
    all.push(e, f);
    return e;
  };
  const splice = (a: Edge, b: Edge): void => {
    const x = a.next,
      y = b.next;
    a.next = y;
    b.next = x;
    y.prev = a;
    x.prev = b;
  };
  const connect = (a: Edge, b: Edge): Edge => {
    const e = make(a.to, b.from);
    splice(e, a.lnext);
    splice(e.sym, b);
    return e;
  };
  const remove = (e: Edge): void => {
    splice(e, e.prev);
    splice(e.sym, e.sym.prev);
    e.dead = e.sym.dead = true;
  };
  const side = (e: Edge, v: number): number => orient2d(sites[e.from], sites[e.to], sites[v]);
  const inside = (a: number, b: number, c: number, d: number): boolean =>
    inCircle(sites[a], sites[b], sites[c], sites[d]) > 0;
  function triangulate(l: number, r: number): [Edge, Edge] {
    if (r - l < 4) {
      const a = make(ids[l], ids[l + 1]);
      if (r - l === 2) return [a, a.sym];
      const b = make(ids[l + 1], ids[l + 2]),
        s = side(a, b.to);
      splice(a.sym, b);
      if (!s) return [a, b.sym];
      const c = connect(b, a);
      return s > 0 ? [a, b.sym] : [c.sym, c];
    }
    const m = r - 2;
    let [ldo, ldi] = triangulate(l, m);
    let [rdi, rdo] = triangulate(m, r);
    for (;;)
      if (side(ldi, rdi.from) > 0) ldi = ldi.lnext;
      else if (side(rdi, ldi.from) < 0) rdi = rdi.sym.next;
      else break;
    let base = connect(rdi.sym, ldi);
    if (ldi.from === ldo.from) ldo = base.sym;
    if (rdi.from === rdo.from) rdo = base;
    for (;;) {
      let lc = base.sym.next,
        rc = base.prev;
      if (side(base, lc.to) < 0)
        while (inside(base.to, base.from, lc.to, lc.next.to)) {
          lc = lc.next;
          remove(lc.prev);
        }
      if (side(base, rc.to) < 0)
        while (inside(base.to, base.from, rc.to, rc.prev.to)) {
          rc = rc.prev;
          remove(rc.next);
        }
      const okL = side(base, lc.to) < 0,
        okR = side(base, rc.to) < 0;
      if (!okL && !okR) return [ldo, rdo];
      base =
        !okL || (okR && inside(lc.to, lc.from, rc.from, rc.to)) ? connect(rc, base.sym) : connect(base.sym, lc.sym);
    }
  }
  if (sites.length > 1) triangulate(0, sites.length);
  const rings = sites.map(() => [] as number[]);
  for (const e of all)
    if (!e.dead && !rings[e.from].length) {
      let f = e;
      do {
        rings[e.from].push(f.to);
        f = f.next;
      } while (f !== e);
    }
  return rings;
}

export function solve(sites: Point[]): number[][] {
  return delaunay(sites).map((ring, u) =>
    ring.filter((v, i) => {
      const a = sites[ring[(i + ring.length - 1) % ring.length]],
        b = sites[ring[(i + 1) % ring.length]];
      return !(
        orient2d(sites[u], a, sites[v]) > 0 &&
        orient2d(sites[u], sites[v], b) > 0 &&
        inCircle(sites[u], a, sites[v], b) === 0
      );
    }),
  );
}
